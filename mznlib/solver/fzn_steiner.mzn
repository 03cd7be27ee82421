include "javacat/graphs.mzn";
include "tree.mzn";

predicate fzn_steiner(int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int: w,
  array[int] of var bool: ns, array[int] of var bool: es, var int: weight_bound) =
  let { var int: root = javacat_some_node(ns); } in
  javacat_tree(from, to, false, root, ns, es) /\ javacat_weighed(from, to, w, false, root, ns, es, weight_bound);
