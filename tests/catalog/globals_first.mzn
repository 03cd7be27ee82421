% Both libraries together.
% expect solutions: 8
include "globals.mzn";
include "catalog.mzn";
array[1..4] of var 1..4: x;
constraint all_different(x) /\ no_valley(x);
solve satisfy;
