include "javacat/globals.mzn";

predicate fzn_all_different_int(array[int] of var int: xs) =
  javacat_all_different(xs, {});
