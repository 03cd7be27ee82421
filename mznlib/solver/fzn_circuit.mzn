include "javacat/globals.mzn";

predicate fzn_circuit(array[int] of var int: xs) =
  javacat_circuit(xs, javacat_first(index_set(xs)), false);
