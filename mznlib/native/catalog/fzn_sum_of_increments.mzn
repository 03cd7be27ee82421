predicate fzn_sum_of_increments(array[int] of var int: x, var int: limit);
predicate fzn_sum_of_increments_reif(array[int] of var int: x, var int: limit, var bool: b);
