% A task that is absent or has no duration may demand more than there is.
% expect solutions: 564
include "globals.mzn";
array[1..3] of var opt 1..3: s;
var 0..2: d;
var 0..3: r;
var -1..2: b;
constraint cumulative([s[1], s[2], s[3], <>], [2, d, 1, 4], [1, r, 2, 9], b);
solve satisfy;
