% Sequences of different lengths and index sets, of integers and of Booleans.
% expect solutions: 36
include "globals.mzn";
array[0..2] of var 0..1: x;
array[4..5] of var 0..2: y;
array[1..3] of var bool: b;
constraint lex_less(y, x) /\ lex_lesseq([x[2], x[1], 0], y);
constraint lex_lesseq(b, [b[3], b[2], b[1]]) /\ lex_less([b[1]], [x[0] = 1, false]);
solve satisfy;
