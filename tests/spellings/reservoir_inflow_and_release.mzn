% A reservoir gains a known inflow each week, and its turbine is shut or releases at least a minimum.
% expect objective: 23438314
include "catalog.mzn";
int: weeks = 52;
array[1..weeks] of int: inflow = [3000 + 410 * abs(w - 30) + (w * w * 131) mod 1777 | w in 1..weeks];
array[1..weeks] of int: worth = [35 + abs((w + 4) mod 26 - 13) + (w * w * 3) mod 8 | w in 1..weeks];
array[0..weeks] of var 40000..210000: volume;
array[1..weeks] of var 0..24000: release;
constraint volume[0] = 120000 /\ volume[weeks] >= 120000;
constraint forall(w in 1..weeks)(volume[w] + release[w] = volume[w - 1] + inflow[w]);
constraint forall(w in 1..weeks)(release[w] > 0 -> release[w] >= 6500);
constraint valley(volume) <= 3;
solve maximize sum(w in 1..weeks)(worth[w] * release[w]);
