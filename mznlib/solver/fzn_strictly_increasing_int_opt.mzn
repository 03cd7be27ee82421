include "javacat/order.mzn";

predicate fzn_strictly_increasing_int_opt(array[int] of var opt int: xs) =
  let {
    array[int] of var opt int: x = array1d(xs);
    array[int] of var bool: follows = javacat_earlier([occurs(v) | v in x]);
    array[int] of var int: last = javacat_last_present(x);
  } in forall(i in 2..length(x))(occurs(x[i]) /\ follows[i] -> last[i - 1] < javacat_start(x[i]));
