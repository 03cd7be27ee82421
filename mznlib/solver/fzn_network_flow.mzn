include "javacat/flows.mzn";

predicate fzn_network_flow(array[int, 1..2] of int: arcs, array[int] of int: balance, array[int] of var int: flow) =
  javacat_conserved(arcs, balance, flow);
