include "javacat/graphs.mzn";
include "tree.mzn";

predicate fzn_wst(int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int: w,
  array[int] of var bool: es, var int: weight_bound) =
  let { array[int] of bool: ns = [true | n in 1..N]; int: root = 1; } in
  javacat_tree(from, to, false, root, ns, es) /\ javacat_weighed(from, to, w, false, root, ns, es, weight_bound);
