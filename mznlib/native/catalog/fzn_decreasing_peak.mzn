predicate fzn_decreasing_peak(array[int] of var int: x);
predicate fzn_decreasing_peak_reif(array[int] of var int: x, var bool: b);
