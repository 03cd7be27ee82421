% The catalog's count for length 4 and two turns.
% expect solutions: 170
include "catalog.mzn";
array[1..4] of var 0..4: x;
constraint inflexion(2, x);
solve satisfy;
