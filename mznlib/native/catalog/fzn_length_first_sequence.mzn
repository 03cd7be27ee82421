predicate fzn_length_first_sequence(var int: size, array[int] of var int: x);
