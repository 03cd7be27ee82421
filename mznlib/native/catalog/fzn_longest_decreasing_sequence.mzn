predicate fzn_longest_decreasing_sequence(var int: size, array[int] of var int: x);
