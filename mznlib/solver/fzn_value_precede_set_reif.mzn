include "javacat/order.mzn";

predicate fzn_value_precede_set_reif(int: before, int: after, array[int] of var set of int: xs, var bool: b) =
  b <-> javacat_precedes([before in s /\ not (after in s) | s in xs], [after in s /\ not (before in s) | s in xs]);
