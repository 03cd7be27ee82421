predicate fzn_max_decreasing_slope(var int: slope, array[int] of var int: x);
