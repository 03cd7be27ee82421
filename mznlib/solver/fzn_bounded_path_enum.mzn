include "javacat/graphs.mzn";
include "path.mzn";

predicate fzn_bounded_path(array[int] of int: from, array[int] of int: to, array[int] of int: w, var int: source,
  var int: sink, array[int] of var bool: ns, array[int] of var bool: es, var int: weight_bound) =
  javacat_path(from, to, false, source, sink, ns, es) /\
  javacat_weighed(from, to, w, false, source, ns, es, weight_bound);
