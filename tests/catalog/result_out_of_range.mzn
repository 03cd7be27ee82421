% A result that no sequence has is false, not an error.
% expect unsatisfiable
include "catalog.mzn";
array[1..4] of var 0..3: x;
constraint inflexion(3, x);
solve satisfy;
