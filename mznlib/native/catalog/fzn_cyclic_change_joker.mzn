predicate fzn_cyclic_change_joker(var int: n, int: cycle, array[int] of var int: x, int: ctr);
