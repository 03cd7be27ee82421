include "javacat/globals.mzn";

predicate fzn_lex_lesseq_bool(array[int] of var bool: x, array[int] of var bool: y) =
  javacat_lex_bool(x, y, false);
