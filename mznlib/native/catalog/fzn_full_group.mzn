predicate fzn_full_group(var int: n, var int: min_size, var int: max_size, var int: min_gap, var int: max_gap,
    var int: total, array[int] of var int: x, set of int: values);
