include "javacat/order.mzn";

predicate fzn_value_precede_int_reif(int: before, int: after, array[int] of var int: xs, var bool: b) =
  b <-> javacat_precedes([v = before | v in xs], [v = after | v in xs]);
