include "javacat/cycles.mzn";
include "alldifferent.mzn";

predicate fzn_subcircuit_reif(array[int] of var int: xs, var bool: b) =
  javacat_is_circuit(xs, true, b);
