include "javacat/globals.mzn";

predicate fzn_disjunctive_strict(array[int] of var int: s, array[int] of var int: d) =
  javacat_disjunctive(s, d, true);
