predicate fzn_deepest_valley(var int: depth, array[int] of var int: x);
