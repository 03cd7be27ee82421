% The synonyms have files, and all the forms.
% expect solutions: 3
include "catalog/balanced.mzn";
include "catalog/min_base_peak.mzn";
array[1..4] of var 0..2: x;
constraint min_base_peak(2, x) /\ min_base_peak(x) > 0;
constraint balanced(x, 2, 3, 1, 1, 1, 0, "sum_ctr");
solve satisfy;
