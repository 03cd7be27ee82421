include "javacat/graphs.mzn";

predicate fzn_connected_reif(array[int] of int: from, array[int] of int: to, array[int] of var bool: ns,
  array[int] of var bool: es, var bool: b) =
  b <-> javacat_is_rooted(from, to, false, javacat_some_node(ns), ns, es);
