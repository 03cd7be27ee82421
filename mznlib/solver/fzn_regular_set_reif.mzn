include "javacat/automata.mzn";

predicate fzn_regular_set_reif(array[int] of var int: xs, int: Q, set of int: S, array[int, int] of int: d, int: q0,
  set of int: F, var bool: b) =
  b <-> javacat_run(xs, Q, S, d, q0)[length(xs) + 1] in F diff {0};

% The standard library has this overload too.
predicate fzn_regular_reif(array[int] of var int: xs, int: Q, set of int: S, array[int, int] of int: d, int: q0,
  set of int: F, var bool: b) =
  fzn_regular_set_reif(xs, Q, S, d, q0, F, b);
