predicate fzn_sum_ctr(array[int] of var int: x, int: ctr, var int: total);
