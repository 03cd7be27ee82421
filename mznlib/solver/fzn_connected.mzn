include "javacat/graphs.mzn";
include "reachable.mzn";

predicate fzn_connected(array[int] of int: from, array[int] of int: to, array[int] of var bool: ns,
  array[int] of var bool: es) =
  javacat_rooted(from, to, false, javacat_some_node(ns), ns, es);
