include "javacat/globals.mzn";

predicate fzn_circuit(array[int] of var int: x) =
  javacat_circuit(x, javacat_first(index_set(x)), false);
