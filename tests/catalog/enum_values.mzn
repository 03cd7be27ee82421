% Items may be of an enum.
% expect solutions: 18
include "catalog.mzn";
enum Shift = {Early, Late, Night};
array[1..4] of var Shift: x;
constraint change(1, x, "!=");
solve satisfy;
