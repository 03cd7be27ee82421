include "javacat/graphs.mzn";
include "subgraph.mzn";
include "tree.mzn";

predicate fzn_dpath(int: N, int: E, array[int] of int: from, array[int] of int: to, var int: source, var int: sink,
  array[int] of var bool: ns, array[int] of var bool: es) =
  javacat_path(from, to, true, source, sink, ns, es);
