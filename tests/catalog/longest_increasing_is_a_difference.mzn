% The result is a difference in value, not a length.
% expect objective: 50
include "catalog.mzn";
array[1..3] of var {0, 7, 50}: x;
solve maximize longest_increasing_sequence(x);
