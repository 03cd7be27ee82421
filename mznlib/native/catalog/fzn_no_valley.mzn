predicate fzn_no_valley(array[int] of var int: x);
predicate fzn_no_valley_reif(array[int] of var int: x, var bool: b);
