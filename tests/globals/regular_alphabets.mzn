% An alphabet that starts below zero, and one that starts at 1, on the same sequence.
% expect solutions: 120
include "globals.mzn";
array[3..8] of var -2..2: x;
constraint regular(x, 2, -1..1, array2d(1..2, -1..1, [1, 2, 1, 0, 1, 2]), 1, {1});
constraint regular([v + 2 | v in x], 3, 3, [| 2, 1, 1 | 3, 1, 2 | 0, 1, 3 |], 1, {1, 3});
solve satisfy;
