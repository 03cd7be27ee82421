include "javacat/flows.mzn";

predicate fzn_network_flow_reif(array[int, 1..2] of int: arcs, array[int] of int: balance, array[int] of var int: flow,
  var bool: b) =
  b <-> javacat_conserved(arcs, balance, flow);
