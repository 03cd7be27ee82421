% Positions are indices of the array, here from -2.
% expect solutions: 51
include "catalog.mzn";
array[-2..2] of var 0..2: x;
constraint equilibrium(x, 0, 0, 0, 2, 1, 0, "change");
solve satisfy;
