% An absent task is in nobody's way, and neither is one without duration.
% expect solutions: 585
include "globals.mzn";
array[2..4] of var opt -1..2: s;
var opt 1..2: late;
var 0..2: d;
constraint disjunctive([s[2], s[3], s[4], late], [2, d, 0, 1]);
solve satisfy;
