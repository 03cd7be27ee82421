% Items without bounds get a solution. That there is no other cannot be proved for a sum of surfaces.
% expect solution: x = [1, 7, 7, 1]
include "catalog/time_series.mzn";

array[1..4] of var int: x;

constraint x[1] = 1 /\ x[4] = 1 /\ x[2] = x[3];
constraint sum_surf_plateau(x) = 14 /\ footprint(x, "plateau")[3] = 1;
