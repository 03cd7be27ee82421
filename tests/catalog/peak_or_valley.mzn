% Constraints in a disjunction.
% expect solutions: 26
include "catalog.mzn";
array[1..5] of var 0..2: x;
constraint peak(2, x) \/ valley(2, x);
solve satisfy;
