include "javacat/globals.mzn";

predicate fzn_alldifferent_except(array[int] of var int: x, set of int: exempt) =
  javacat_all_different(x, exempt);
