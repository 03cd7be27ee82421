% A task without duration may lie inside another, unless the constraint is strict.
% expect solutions: 356
include "globals.mzn";
array[2..5] of var 0..3: s;
var 0..2: d;
constraint disjunctive([s[2], s[3], s[4]], [2, d, 0]);
constraint disjunctive_strict([s[2], s[3], s[5]], [2, d, 0]);
solve satisfy;
