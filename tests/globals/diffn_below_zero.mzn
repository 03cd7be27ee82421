% The height in use, which the implied resources take as their capacity, can be below zero.
% expect solutions: 789
include "globals.mzn";
array[1..3] of var 0..2: x;
array[1..3] of var -3..-2: y;
var 0..2: w;
var 0..2: h;
constraint diffn(x, y, [2, w, 1], [1, 2, h]);
solve satisfy;
