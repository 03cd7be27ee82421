predicate fzn_decreasing_valley(array[int] of var int: x);
predicate fzn_decreasing_valley_reif(array[int] of var int: x, var bool: b);
