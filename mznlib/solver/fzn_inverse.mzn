include "javacat/globals.mzn";

predicate fzn_inverse(array[int] of var int: f, array[int] of var int: invf) =
  javacat_inverse(f, javacat_first(index_set(f)), invf, javacat_first(index_set(invf)));
