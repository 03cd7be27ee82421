predicate fzn_nvisible_from_end(var int: n, array[int] of var int: x);
