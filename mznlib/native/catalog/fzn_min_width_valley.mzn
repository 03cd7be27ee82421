predicate fzn_min_width_valley(var int: width, array[int] of var int: x);
