include "javacat/globals.mzn";

predicate fzn_inverse(array[int] of var int: f, array[int] of var int: g) =
  javacat_inverse(f, javacat_first(index_set(f)), g, javacat_first(index_set(g)));
