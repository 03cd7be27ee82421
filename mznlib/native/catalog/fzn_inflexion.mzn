predicate fzn_inflexion(var int: n, array[int] of var int: x);
