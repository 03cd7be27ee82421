% Rectangles with variable sizes, zero among them, at negative positions.
% expect solutions: 398
include "globals.mzn";
array[0..2] of var -1..0: x;
array[0..2] of var -2..0: y;
var 0..2: width;
var 1..2: height;
constraint diffn(x, y, array1d(0..2, [width, 2, 1]), array1d(0..2, [2, height, 1]));
solve satisfy;
