% One valley has the width, and the other may be wider.
% expect solutions: 83
include "catalog.mzn";
array[1..9] of var 0..1: x;
constraint min_width_valley(2, x);
solve satisfy;
