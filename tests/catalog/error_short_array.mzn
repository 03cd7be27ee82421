% An array shorter than the catalog allows.
% expect error: and: VARIABLES must have at least 2 items, but has 1
include "catalog.mzn";
array[1..4] of var 0..2: x;
constraint x[1] = 0 \/ and(x[2], [x[3]]);
solve satisfy;
