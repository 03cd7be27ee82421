predicate fzn_and(var int: result, array[int] of var int: x);
