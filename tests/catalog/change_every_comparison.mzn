% Each atom with its opposite accounts for every pair.
% expect solutions: 81
include "catalog.mzn";
array[1..4] of var 0..2: x;
constraint change(x, "=") + change(x, "!=") = 3;
constraint change(x, "<") + change(x, ">=") = 3;
constraint change(x, ">") + change(x, "<=") = 3;
solve satisfy;
