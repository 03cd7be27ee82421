predicate fzn_balance(var int: spread, array[int] of var int: x);
