include "javacat/flows.mzn";

predicate fzn_network_flow_cost_reif(array[int, 1..2] of int: arcs, array[int] of int: balance,
  array[int] of int: weight, array[int] of var int: flow, var int: total_cost, var bool: b) =
  b <-> total_cost = sum(e in index_set(flow))(weight[e] * flow[e]) /\ javacat_conserved(arcs, balance, flow);
