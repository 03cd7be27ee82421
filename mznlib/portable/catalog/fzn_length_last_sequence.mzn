include "catalog/fzn_length_first_sequence.mzn";

predicate fzn_length_last_sequence(var int: size, array[int] of var int: x) =
  fzn_length_first_sequence(size, reverse(x));
