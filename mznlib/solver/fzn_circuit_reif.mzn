include "javacat/cycles.mzn";

predicate fzn_circuit_reif(array[int] of var int: xs, var bool: b) =
  javacat_is_circuit(xs, false, b);
