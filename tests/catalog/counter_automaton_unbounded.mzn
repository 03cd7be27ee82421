% Neither the items nor the result have bounds.
% expect solution: x = [-3, 2000001, 2000000]
include "catalog/counter_automaton.mzn";
array[1..3] of var int: x;
any: Moved = counter(1);
var int: moved = pair_automaton(x, 1, {1}, Moved <- 0, arc(1, not STAYS, 1, Moved <- Moved + abs(NEXT - ITEM)), Moved);
constraint x[1] = -3 /\ x[3] = 2000000;
constraint x[2] > 0;
constraint moved = 2000005;
