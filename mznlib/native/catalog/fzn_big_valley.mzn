predicate fzn_big_valley(var int: n, array[int] of var int: x, int: tolerance);
