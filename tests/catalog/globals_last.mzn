% Both libraries together, with variables named like constraints.
% expect solutions: 8
include "catalog.mzn";
include "globals.mzn";
array[1..4] of var 1..4: x;
var 0..1: peak;
var 0..0: change;
constraint peak = peak(x) /\ change = change(x, "=");
constraint all_different(x) /\ no_valley(x);
solve satisfy;
