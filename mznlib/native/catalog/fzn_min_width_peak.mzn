predicate fzn_min_width_peak(var int: width, array[int] of var int: x);
