predicate fzn_length_last_sequence(var int: size, array[int] of var int: x);
