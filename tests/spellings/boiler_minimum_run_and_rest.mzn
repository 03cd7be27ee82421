% A boiler runs and rests for three hours at least, cannot burn low, and pays for heat that is missing or dumped.
% expect objective: 241003
include "catalog.mzn";
int: n = 120;
array[1..n] of int: need = [max(0, 95 * abs(t mod 24 - 13) + (t * t * 41) mod 300 - 330) | t in 1..n];
array[1..n] of var 0..1200: heat;
constraint forall(t in 1..n)(not (heat[t] in 1..379));
var 3..n: shortest_run; var 3..n: shortest_rest;
var 0..n: runs; var 0..n: longest_run; var 0..n: longest_rest; var 0..n: hours;
constraint group(runs, shortest_run, longest_run, shortest_rest, longest_rest, hours, heat, 1..1200);
solve minimize sum(t in 1..n)(4 * heat[t] + 11 * max(0, need[t] - heat[t]) - min(0, need[t] - heat[t])) + 150 * hours;
