predicate fzn_increasing_valley(array[int] of var int: x);
predicate fzn_increasing_valley_reif(array[int] of var int: x, var bool: b);
