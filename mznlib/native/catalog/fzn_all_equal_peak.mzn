predicate fzn_all_equal_peak(array[int] of var int: x);
predicate fzn_all_equal_peak_reif(array[int] of var int: x, var bool: b);
