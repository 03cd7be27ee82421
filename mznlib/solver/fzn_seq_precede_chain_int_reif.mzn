include "javacat/order.mzn";

predicate fzn_seq_precede_chain_int_reif(array[int] of var int: xs, var bool: b) =
  b <-> javacat_grows_by_one(array1d(xs));
