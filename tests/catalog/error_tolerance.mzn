% The tolerance is not negative.
% expect error: equilibrium: TOLERANCE must be at least 0, but is -1
include "catalog.mzn";
array[1..4] of var 0..2: x;
constraint equilibrium(x, 1, 2, 1, 1, 1, -1, "peak");
solve satisfy;
