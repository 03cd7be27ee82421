predicate fzn_longest_change(var int: size, array[int] of var int: x, int: ctr);
