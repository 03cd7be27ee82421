include "javacat/graphs.mzn";

predicate fzn_wst_reif(int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int: w,
  array[int] of var bool: es, var int: weight_bound, var bool: b) =
  let { array[int] of bool: ns = [true | n in 1..N]; int: root = 1; } in
  b <-> javacat_is_tree(from, to, false, root, ns, es) /\ weight_bound = javacat_weight(w, es);
