% An unknown measure is answered with the known ones.
% expect error: equilibrium: CTR must be one of "among_diff_0", "and"
include "catalog.mzn";
array[1..4] of var 0..2: x;
constraint equilibrium(x, 1, 2, 1, 1, 1, 0, "peaks");
solve satisfy;
