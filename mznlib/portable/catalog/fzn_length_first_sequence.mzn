include "catalog/support/steps.mzn";

predicate fzn_length_first_sequence(var int: size, array[int] of var int: x) =
  % Step 4 is level from the start.
  size in index_set(x) /\
  forall(i in 2..length(x))(size >= i <-> catalog_steps(x)[i] = 4) /\
  forall(i in 2..length(x))(size >= i -> x[i] = x[1]);
