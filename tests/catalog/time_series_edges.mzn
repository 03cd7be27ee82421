% Short and empty arrays, an enum as the index set, items in real units, and a count under an implication.
% expect solutions: 2
include "catalog/time_series.mzn";

enum Day = {Mon, Tue, Wed, Thu};
array[Day] of var -1000000..1000000: x;
array[1..0] of var 0..1: nothing;
var bool: calm;

constraint x[Mon] = 1 /\ x[Thu] = 1 /\ x[Tue] = x[Wed];
constraint sum_surf_plateau(x) = 14 /\ footprint(x, "plateau")[Wed] = 1;
constraint calm -> nb_peak(x) + nb_steady(x) = 2;
constraint not calm -> max_width_valley(x, 9) = 9;
constraint nb_peak(nothing) = 0 /\ min_max_peak(nothing) = 1000000 /\ max_surf_steady([x[Mon]]) = -1000000;
constraint all_equal_width_peak(nothing) /\ length(footprint(nothing, "peak")) = 0;
constraint assert(sum_surf_increasing([1, 2, 3]) = 8 /\ nb_inflexion(2, [0, 1, 0, 1]), "occurrences overlap");
