include "javacat/tables.mzn";

predicate fzn_table_bool_reif(array[int] of var bool: xs, array[int, int] of bool: tuples, var bool: b) =
  javacat_table_iff([bool2int(v) | v in xs], [bool2int(v) | v in tuples], card(index_set_1of2(tuples)), b);
