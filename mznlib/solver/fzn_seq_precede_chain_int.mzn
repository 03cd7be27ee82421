include "javacat/globals.mzn";

predicate fzn_seq_precede_chain_int(array[int] of var int: xs) =
  let {
    array[int] of var int: x = array1d(xs);
    array[0..length(x)] of var 0..length(x): highest;
  } in
  highest[0] = 0 /\ forall(i in index_set(x))(highest[i] = max(highest[i - 1], x[i]) /\ highest[i] <= highest[i - 1] + 1);
