include "javacat/order.mzn";

% Like the plain constraint, it allows no empty set.
predicate fzn_seq_precede_chain_set_reif(array[int] of var set of int: xs, var bool: b) =
  b <-> forall(s in xs)(card(s) > 0) /\
    javacat_grows_by_one([max([0] ++ [v * (v in s) | v in ub(s)]) | s in xs]);
