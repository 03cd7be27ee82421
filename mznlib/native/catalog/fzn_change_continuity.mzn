predicate fzn_change_continuity(var int: changing, var int: steady, var int: min_changing, var int: max_changing,
    var int: min_steady, var int: max_steady, var int: changes, var int: continuities, array[int] of var int: x,
    int: ctr);
