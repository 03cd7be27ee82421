% An item other than 0 or 1 makes the relation false.
% expect solutions: 19
include "catalog.mzn";
array[1..3] of var 0..2: x;
constraint not (and(0, x) \/ and(1, x));
solve satisfy;
