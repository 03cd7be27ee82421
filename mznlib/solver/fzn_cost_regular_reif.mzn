include "javacat/automata.mzn";

predicate fzn_cost_regular_reif(array[int] of var int: xs, int: Q, int: S, array[int, int] of int: d, int: q0,
  set of int: F, array[int, int] of int: cost, var int: total_cost, var bool: b) =
  let {
    array[int] of var int: run = javacat_run(xs, Q, 1..S, d, q0);
    array[int] of int: price = array1d(0..Q * S, [0] ++ array1d(cost));
  } in
  b <-> run[length(xs) + 1] in F diff {0} /\ total_cost = sum(i in 1..length(xs))(price[run[i]]);
