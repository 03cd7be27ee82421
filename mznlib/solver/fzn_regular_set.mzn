include "javacat/globals.mzn";

predicate fzn_regular_set(array[int] of var int: xs, int: Q, set of int: S, array[int, int] of int: d, int: q0,
  set of int: F) =
  javacat_regular([v + 1 - min(S) | v in xs], Q, card(S), array1d(d), q0, F);

% The standard library has this overload too.
predicate fzn_regular(array[int] of var int: xs, int: Q, set of int: S, array[int, int] of int: d, int: q0,
  set of int: F) = fzn_regular_set(xs, Q, S, d, q0, F);
