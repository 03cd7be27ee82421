include "javacat/tables.mzn";

predicate fzn_table_int_reif(array[int] of var int: xs, array[int, int] of int: tuples, var bool: b) =
  javacat_table_iff(array1d(xs), array1d(tuples), card(index_set_1of2(tuples)), b);

predicate fzn_table_int_opt_reif(array[int] of var opt int: xs, array[int, int] of opt int: tuples, var bool: b) =
  b <-> exists(row in index_set_1of2(tuples))(forall(i in index_set(xs) where occurs(tuples[row, i]))(
    absent(xs[i]) \/ javacat_start(xs[i]) = deopt(tuples[row, i])
  ));
