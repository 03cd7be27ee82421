include "javacat/graphs.mzn";

predicate fzn_dtree_reif(int: N, int: E, array[int] of int: from, array[int] of int: to, var int: root,
  array[int] of var bool: ns, array[int] of var bool: es, var bool: b) =
  b <-> javacat_is_tree(from, to, true, root, ns, es);
