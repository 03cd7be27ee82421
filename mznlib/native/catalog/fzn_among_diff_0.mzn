predicate fzn_among_diff_0(var int: n, array[int] of var int: x);
