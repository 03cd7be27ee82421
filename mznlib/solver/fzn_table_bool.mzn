include "javacat/globals.mzn";

predicate fzn_table_bool(array[int] of var bool: xs, array[int, int] of bool: tuples) =
  if length(xs) = 0 then card(index_set_1of2(tuples)) > 0 else javacat_table_bool(xs, [bool2int(b) | b in tuples]) endif;
