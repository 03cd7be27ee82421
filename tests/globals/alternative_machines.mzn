% Two tasks choose a machine. The second may be absent, and then has no duration.
% expect solutions: 88
include "globals.mzn";
var 0..3: s1;
var opt 1..3: s2;
array[1..2] of var 0..3: d;
var 0..2: slow;
array[3..4] of var opt -1..2: o1;
array[3..4] of var opt 1..4: o2;
constraint alternative(s1, d[1], o1, array1d(3..4, [2, slow]));
constraint alternative(s2, d[2], o2, array1d(3..4, [1, 2]));
constraint disjunctive([o1[3], o2[3]], [2, 1]);
constraint cumulative([o1[4], o2[4], 2], [slow, 2, 1], [2, 1, 1], 2);
var opt 0..1: spare;
var 0..1: none;
constraint alternative(<>, none, [spare, <>], [1, 1]);
solve satisfy;
