predicate fzn_min_dist_between_inflexion(int: distance, array[int] of var int: x);
predicate fzn_min_dist_between_inflexion_reif(int: distance, array[int] of var int: x, var bool: b);
