% A bad argument is an error under negation too.
% expect error: equilibrium: COEF1 must not be 0
include "catalog.mzn";
array[1..4] of var 0..2: x;
constraint not equilibrium(x, 1, 2, 1, 0, 1, 0, "peak");
solve satisfy;
