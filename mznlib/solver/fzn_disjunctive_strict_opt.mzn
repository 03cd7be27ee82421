include "javacat/globals.mzn";

predicate fzn_disjunctive_strict_opt(array[int] of var opt int: s, array[int] of var int: d) =
  javacat_disjunctive_opt([javacat_start(v) | v in s], d, true, [occurs(v) | v in s]);
