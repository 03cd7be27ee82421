% A chain that is not in ascending order, and a pair.
% expect solutions: 152
include "globals.mzn";
array[-2..2] of var 0..3: x;
constraint value_precede_chain([2, 0, 3], x) /\ value_precede(1, 3, x);
solve satisfy;
