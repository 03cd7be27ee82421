predicate fzn_balance_interval(var int: spread, array[int] of var int: x, int: size);
