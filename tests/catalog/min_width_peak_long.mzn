% A very wide peak. It has two places, and one item is left free.
% expect solutions: 4
include "catalog.mzn";
array[1..63] of var 0..1: x;
constraint min_width_peak(60, x);
solve :: int_search(x, input_order, indomain_min) satisfy;
