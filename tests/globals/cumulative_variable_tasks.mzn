% Durations, demands and capacity are all variables, and may be zero.
% expect solutions: 1613
include "globals.mzn";
array[0..2] of var -1..1: s;
array[0..2] of var {0, 2}: d;
array[0..2] of var 0..2: r;
var 1..2: capacity;
constraint cumulative(s, d, r, capacity) /\ r[0] = d[1] /\ r[1] > 0;
solve satisfy;
