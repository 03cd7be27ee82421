include "javacat/sorting.mzn";
include "sort_fn.mzn";

predicate fzn_sort_reif(array[int] of var int: xs, array[int] of var int: ys, var bool: b) =
  let { array[int] of var int: sorted = javacat_sorted(array1d(xs)); array[int] of var int: y = array1d(ys); } in
  b <-> forall(i in index_set(y))(y[i] = sorted[i]);
