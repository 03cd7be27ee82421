predicate fzn_all_equal_peak_max(array[int] of var int: x);
predicate fzn_all_equal_peak_max_reif(array[int] of var int: x, var bool: b);
