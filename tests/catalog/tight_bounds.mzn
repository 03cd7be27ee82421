% Function results have tight bounds when they are compiled.
% expect satisfiable
include "catalog.mzn";
array[1..7] of var 2..5: x;
constraint assert(dom(peak(x)) = 0..3 /\ dom(inflexion(x)) = 0..5, "turns");
constraint assert(dom(max_increasing_slope(x)) = 0..3, "slope");
constraint assert(dom(highest_peak(x)) = {-1000000, 3, 4, 5}, "height");
constraint assert(lb(among_diff_0(x)) = 7, "count");
solve satisfy;
