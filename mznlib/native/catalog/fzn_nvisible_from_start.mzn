predicate fzn_nvisible_from_start(var int: n, array[int] of var int: x);
