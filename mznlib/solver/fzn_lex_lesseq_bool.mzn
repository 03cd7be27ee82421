include "javacat/globals.mzn";

predicate fzn_lex_lesseq_bool(array[int] of var bool: xs, array[int] of var bool: ys) =
  javacat_lex_bool(xs, ys, false);
