predicate fzn_global_contiguity(array[int] of var int: x);
predicate fzn_global_contiguity_reif(array[int] of var int: x, var bool: b);
