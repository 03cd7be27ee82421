% The curve with at most two peaks that is closest in least squares to 12-bit counts.
% expect objective: 957247
include "catalog.mzn";
int: n = 100;
array[1..n] of int: counts =
  [200 + max(0, 3000 - 170 * abs(i - 30)) + max(0, 1900 - 120 * abs(i - 72)) + (i * i * 97) mod 601 | i in 1..n];
array[1..n] of var 0..4095: fit;
constraint peak(fit) <= 2;
solve minimize sum(i in 1..n)(pow(fit[i] - counts[i], 2));
