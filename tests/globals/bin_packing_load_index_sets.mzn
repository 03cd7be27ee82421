% Bins that count from -1, and an item without weight.
% expect solutions: 90
include "globals.mzn";
array[-1..1] of var {0, 2, 3, 5}: load;
array[0..4] of var -2..2: bin;
constraint bin_packing_load(load, bin, array1d(0..4, [2, 3, 0, 1, 2]));
solve satisfy;
