% A task without duration may not lie inside another, unless one of them is absent.
% expect solutions: 316
include "globals.mzn";
array[2..5] of var opt 0..2: s;
var 0..2: d;
constraint disjunctive_strict(s, array1d(2..5, [2, d, 0, 1]));
constraint disjunctive_strict([s[2], <>, 1], [1, 3, 0]);
solve satisfy;
