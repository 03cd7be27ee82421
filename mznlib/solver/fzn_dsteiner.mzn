include "javacat/graphs.mzn";
include "tree.mzn";

predicate fzn_dsteiner(int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int: w,
  var int: root, array[int] of var bool: ns, array[int] of var bool: es, var int: weight_bound) =
  javacat_tree(from, to, true, root, ns, es) /\ javacat_weighed(from, to, w, true, root, ns, es, weight_bound);
