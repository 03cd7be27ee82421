predicate fzn_min_size_full_zero_stretch(int: size, array[int] of var int: x);
predicate fzn_min_size_full_zero_stretch_reif(int: size, array[int] of var int: x, var bool: b);
