% With EPSILON 2 the item between the parts need not be 0 or 1.
% expect solutions: 30
include "catalog.mzn";
array[1..5] of var 0..2: x;
constraint equilibrium(x, 2, 4, 2, 1, 1, 0, "and");
solve satisfy;
