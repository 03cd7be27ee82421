% Measures of no items.
% expect solutions: 1
include "catalog.mzn";
array[1..0] of var 0..3: x;
var -1..1: r;
constraint peak(r, x) /\ min_width_peak(r, x) /\ balance_modulo(r, x, 2) /\ longest_change(r, x, "=");
constraint deepest_valley(x) = 1000000;
solve satisfy;
