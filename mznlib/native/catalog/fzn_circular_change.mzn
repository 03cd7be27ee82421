predicate fzn_circular_change(var int: n, array[int] of var int: x, int: ctr);
