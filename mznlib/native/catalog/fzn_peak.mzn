predicate fzn_peak(var int: n, array[int] of var int: x);
