predicate fzn_equilibrium(array[int] of var int: x, var int: index1, var int: index2, int: epsilon, int: coef1,
    int: coef2, int: tolerance, int: ctr);
predicate fzn_equilibrium_reif(array[int] of var int: x, var int: index1, var int: index2, int: epsilon, int: coef1,
    int: coef2, int: tolerance, int: ctr, var bool: b);
