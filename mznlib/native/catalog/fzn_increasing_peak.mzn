predicate fzn_increasing_peak(array[int] of var int: x);
predicate fzn_increasing_peak_reif(array[int] of var int: x, var bool: b);
