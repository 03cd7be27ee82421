predicate fzn_smooth(var int: n, int: tolerance, array[int] of var int: x);
