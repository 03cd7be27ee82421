include "javacat/globals.mzn";

predicate fzn_subcircuit(array[int] of var int: x) =
  javacat_circuit(x, javacat_first(index_set(x)), true);
