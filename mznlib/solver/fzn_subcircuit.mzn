include "javacat/globals.mzn";

predicate fzn_subcircuit(array[int] of var int: xs) =
  javacat_circuit(xs, javacat_first(index_set(xs)), true);
