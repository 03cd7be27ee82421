include "javacat/graphs.mzn";

predicate fzn_steiner_reif(int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int: w,
  array[int] of var bool: ns, array[int] of var bool: es, var int: weight_bound, var bool: b) =
  let { var int: root = javacat_some_node(ns); } in
  b <-> javacat_is_tree(from, to, false, root, ns, es) /\ weight_bound = javacat_weight(w, es);
