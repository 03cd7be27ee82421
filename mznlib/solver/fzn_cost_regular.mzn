include "javacat/globals.mzn";

predicate fzn_cost_regular(array[int] of var int: x, int: Q, int: S, array[int, int] of int: d, int: q0,
  set of int: F, array[int, int] of int: costs, var int: total) =
  javacat_cost_regular(x, Q, S, array1d(d), q0, F, array1d(costs), total);
