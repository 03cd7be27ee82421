include "javacat/diagrams.mzn";

predicate fzn_cost_mdd(array[int] of var int: xs, int: N, array[int] of int: level, int: E, array[int] of int: from,
  array[int] of set of int: label, array[int] of int: cost, array[int] of int: to, var int: total_cost) =
  javacat_diagram_cost(javacat_diagram_path(xs, N, level, from, label, to), N, from, cost, to, total_cost);
