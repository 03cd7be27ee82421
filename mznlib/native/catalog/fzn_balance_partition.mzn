predicate fzn_balance_partition(var int: spread, array[int] of var int: x, array[int] of set of int: partitions);
