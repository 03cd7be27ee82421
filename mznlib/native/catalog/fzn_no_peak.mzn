predicate fzn_no_peak(array[int] of var int: x);
predicate fzn_no_peak_reif(array[int] of var int: x, var bool: b);
