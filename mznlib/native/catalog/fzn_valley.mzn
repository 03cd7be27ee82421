predicate fzn_valley(var int: n, array[int] of var int: x);
