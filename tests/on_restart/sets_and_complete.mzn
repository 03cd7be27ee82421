% A set gains one member at each restart, until the model calls the search complete.
% requires minizinc 2.10
% expect solution: chosen = {1, 2, 3}
include "experimental/on_restart.mzn";
var set of 1..9: chosen;
predicate grow() =
  if status() = START then chosen = {1}
  else chosen = sol(chosen) union {card(last_val(chosen)) + 1} /\ (card(chosen) = 3 -> complete()) endif;
solve :: on_restart("grow") maximize card(chosen);
