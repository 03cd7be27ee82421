predicate fzn_group_skip_isolated_item(var int: n, var int: min_size, var int: max_size, var int: total,
    array[int] of var int: x, set of int: values);
