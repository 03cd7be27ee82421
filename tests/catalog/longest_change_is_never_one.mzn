% k changes in a row span k + 1 items.
% expect unsatisfiable
include "catalog.mzn";
array[1..5] of var 0..2: x;
constraint longest_change(1, x, "!=");
solve satisfy;
