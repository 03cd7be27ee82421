% A pump is at rest before and after its shift, so zeros are joined to both ends of its rates.
% expect objective: 3024800
include "catalog.mzn";
int: n = 64;
array[1..n] of int: gain = [(t * t * 11 + 3 * t) mod 29 - 4 - abs(t mod 22 - 11) * 2 | t in 1..n];
array[1..n] of var 0..18000: litres;
array[int] of var int: padded = [0] ++ litres ++ [0];
constraint peak(padded) <= 3;
constraint max_increasing_slope(padded) <= 4100 /\ max_decreasing_slope(litres ++ [0]) <= 7300;
solve maximize sum(t in 1..n)(gain[t] * litres[t]);
