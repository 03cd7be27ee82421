% Globals on no variables at all hold.
% expect solutions: 2
include "globals.mzn";
array[1..0] of var 1..2: none;
var 1..2: x;
constraint all_different(none) /\ circuit(none) /\ subcircuit(none) /\ inverse(none, none);
constraint regular(none, 1, 1, [| 1 |], 1, {1}) /\ cost_regular(none, 1, 1, [| 1 |], 1, {1}, [| 5 |], 0);
constraint cumulative(none, none, none, x) /\ disjunctive_strict(none, none) /\ diffn(none, none, none, none);
constraint global_cardinality(none, [1], [0]) /\ value_precede_chain([1, 2], none) /\ lex_less(none, [x]);
solve satisfy;
