% A lake's level in millimetres may end high, but each of its few crests stays below a flood mark.
% expect objective: 3127320
include "catalog.mzn";
int: n = 104;
array[1..n] of int: benefit = [(w * w * 7) mod 15 + 4 - abs(w mod 26 - 13) * 2 + w div 12 | w in 1..n];
array[1..n] of var 402000..409500: level;
constraint level[1] = 404000;
constraint highest_peak(level) <= 407250 /\ peak(level) <= 3;
constraint max_increasing_slope(level) <= 430 /\ max_decreasing_slope(level) <= 610;
solve maximize sum(w in 1..n)(benefit[w] * (level[w] - 402000));
