predicate fzn_max_increasing_slope(var int: slope, array[int] of var int: x);
