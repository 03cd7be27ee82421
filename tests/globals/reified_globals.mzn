% Globals under negation and disjunction.
% expect solutions: 237
include "globals.mzn";
array[1..3] of var 1..3: x;
array[1..3] of var 1..3: y;
constraint not all_different(x) \/ lex_less(x, y);
constraint cumulative(y, [1, 2, 1], [1, 1, 2], 2) <-> table(x, [| 1, 2, 3 | 2, 2, 1 | 3, 1, 1 |]);
constraint inverse(x, y) \/ disjunctive(x, [1, 0, 2]) \/ global_cardinality(y, [1], [2]);
solve satisfy;
