predicate fzn_longest_increasing_sequence(var int: size, array[int] of var int: x);
