% Open and closed, with counts and with limits.
% expect solutions: 126
include "globals.mzn";
array[0..4] of var -1..3: x;
array[1..2] of var 0..3: counts;
array[1..3] of var 0..2: firsts;
constraint global_cardinality(x, [3, -1], counts);
constraint global_cardinality_closed([x[0], x[1], x[2]], [0, 1, 3], firsts);
constraint global_cardinality(x, [0, 1], [1, 0], [2, 9]);
constraint global_cardinality_closed([x[3], x[4]], [-1, 2, 3], [0, 0, 0], [1, 2, 1]);
solve satisfy;
