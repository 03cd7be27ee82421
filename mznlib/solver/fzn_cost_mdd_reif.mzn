include "javacat/diagrams.mzn";

predicate fzn_cost_mdd_reif(array[int] of var int: xs, int: N, array[int] of int: level, int: E,
  array[int] of int: from, array[int] of set of int: label, array[int] of int: cost, array[int] of int: to,
  var int: total_cost, var bool: b) =
  let { array[int] of var bool: flows = javacat_diagram_flow(xs, N, level, from, label, to); } in
  b <-> exists(e in 1..E where to[e] = 0)(flows[e]) /\ total_cost = sum(e in 1..E)(cost[e] * flows[e]);
