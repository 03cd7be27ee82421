predicate fzn_all_equal_valley_min(array[int] of var int: x);
predicate fzn_all_equal_valley_min_reif(array[int] of var int: x, var bool: b);
