% Inverse arrays with different index sets.
% expect solutions: 18
include "globals.mzn";
array[-1..2] of var 3..9: f;
array[5..8] of var -3..3: g;
constraint inverse(f, g) :: domain /\ f[0] != 6;
solve satisfy;
