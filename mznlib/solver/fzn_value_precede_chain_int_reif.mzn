include "javacat/order.mzn";

predicate fzn_value_precede_chain_int_reif(array[int] of int: order, array[int] of var int: xs, var bool: b) =
  b <-> forall(i in index_set(order) where i - 1 in index_set(order))(
    javacat_precedes([v = order[i - 1] | v in xs], [v = order[i] | v in xs])
  );
