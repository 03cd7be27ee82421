predicate fzn_all_equal_valley(array[int] of var int: x);
predicate fzn_all_equal_valley_reif(array[int] of var int: x, var bool: b);
