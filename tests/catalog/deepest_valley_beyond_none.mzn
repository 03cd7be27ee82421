% A real valley keeps its depth, even above the value for none.
% expect objective: 2000001
include "catalog.mzn";
array[1..3] of var 2000000..2000002: x;
solve maximize deepest_valley(x);
