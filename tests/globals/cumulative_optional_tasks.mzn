% An absent task uses nothing.
% expect solutions: 160
include "globals.mzn";
array[1..4] of var opt 0..2: s;
constraint cumulative(s, [2, 1, 3, 0], [1, 2, 2, 3], 3);
solve satisfy;
