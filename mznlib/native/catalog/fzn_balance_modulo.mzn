predicate fzn_balance_modulo(var int: spread, array[int] of var int: x, int: m);
