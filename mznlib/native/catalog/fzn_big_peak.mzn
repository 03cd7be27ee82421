predicate fzn_big_peak(var int: n, array[int] of var int: x, int: tolerance);
