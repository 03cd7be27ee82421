% Under an implication, a function must still count exactly.
% expect solutions: 135
include "catalog.mzn";
array[1..4] of var 0..2: x;
var bool: b;
constraint b -> inflexion(x) >= 1;
solve satisfy;
