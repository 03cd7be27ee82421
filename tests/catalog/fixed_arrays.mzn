% On fixed arrays the functions give integers, at any length.
% expect satisfiable
include "catalog.mzn";
array[int] of int: saw = [i mod 4 | i in 0..4000];
array[1..inflexion([1, 3, 2, 4])] of var 0..1: x;
constraint assert(length(x) = 2 /\ peak(saw) = 1000 /\ min_width_peak(saw) = 3 /\ all_equal_peak(saw), "saw");
solve satisfy;
output ["\(valley(fix(x)))"];
