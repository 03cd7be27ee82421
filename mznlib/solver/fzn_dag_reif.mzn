include "javacat/graphs.mzn";

% A depth, cut off at the number of nodes, reaches that only on or after a cycle.
% Like the plain constraint, it asks only that the head of a chosen edge is chosen.
predicate fzn_dag_reif(array[int] of int: from, array[int] of int: to, array[int] of var bool: ns,
  array[int] of var bool: es, var bool: b) =
  let {
    int: n = length(ns);
    array[int] of int: tail = array1d(from);
    array[int] of var bool: edge = array1d(es);
    array[int] of set of int: entering = javacat_positions(to, index_set(ns));
    array[index_set(ns)] of var 0..n: depth;
  } in
  forall(v in index_set(ns))(depth[v] = min(n, max([0] ++ [edge[e] * (depth[tail[e]] + 1) | e in entering[v]]))) /\
  (b <-> javacat_ends_chosen(to, ns, es) /\ forall(v in depth)(v < n));
