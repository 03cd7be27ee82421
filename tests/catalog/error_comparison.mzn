% An unknown comparison is an error on fixed arrays too.
% expect error: change: CTR must be one of "=", "!=", "<", "<=", ">", ">=", but is "=="
include "catalog.mzn";
array[1..4] of var 0..2: x;
constraint x[1] = change([1, 2], "==");
solve satisfy;
