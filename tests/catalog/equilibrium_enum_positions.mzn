% Positions are indices of the array, here of an enum.
% expect solutions: 39
include "catalog.mzn";
enum Bay = {Nose, Front, Back, Tail};
array[Bay] of var 0..2: x;
var Bay: left;
var Bay: right;
constraint equilibrium(x, left, right, 1, 1, 1, 0, "sum_ctr");
solve satisfy;
