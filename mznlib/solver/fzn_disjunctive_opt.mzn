include "javacat/globals.mzn";

predicate fzn_disjunctive_opt(array[int] of var opt int: start, array[int] of var int: duration) =
  javacat_disjunctive_opt([javacat_start(v) | v in start], duration, false, [occurs(v) | v in start]);
