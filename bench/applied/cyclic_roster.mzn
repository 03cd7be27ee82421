% A rotating roster: the teams work its weeks in turn, so the last Sunday joins the first Monday. Cover every shift, keep
% to the rules on runs, successions and rest, and grant wishes where possible.
include "catalog/among_seq.mzn"; include "catalog/pattern.mzn"; include "catalog/stretch_circuit.mzn";
include "global_cardinality.mzn";
int: weeks;
set of int: Shift = 0..3;  % off, early, late, night
array[1..7, 1..3] of int: needed;
array[1..weeks, 1..7, 1..4] of int: dislike;
array[1..weeks, 1..7] of var Shift: shift;
array[int] of var int: ring = array1d(shift);
array[int, 1..2] of int: successions = [| 0, 1 | 0, 2 | 0, 3 | 1, 0 | 1, 2 | 2, 0 | 2, 3 | 3, 0 |];
constraint forall(d in 1..7)(
  global_cardinality(shift[.., d], [1, 2, 3], needed[d, ..], [needed[d, s] + 1 | s in 1..3]));
constraint stretch_circuit(ring, [0, 1, 2, 3], [2, 2, 2, 2], [4, 5, 5, 4]);
constraint pattern(ring ++ ring[1..1], successions);
constraint among_seq(2, 4, 8, ring ++ ring[1..7], {0});
constraint among_seq(0, 4, 12, ring ++ ring[1..11], {3});
var int: objective = sum(w in 1..weeks, d in 1..7)(dislike[w, d, shift[w, d] + 1]);
solve minimize objective;
