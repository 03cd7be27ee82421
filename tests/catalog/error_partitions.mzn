% The sets of a partition may not overlap.
% expect error: balance_partition: the sets of PARTITIONS must not overlap
include "catalog.mzn";
array[1..4] of var 0..2: x;
constraint balance_partition(0, x, [0..1, 1..2]);
solve satisfy;
