% A furnace pays a changeover from a matrix, by the bands of both neighbouring temperatures.
% expect objective: 3728
include "catalog.mzn";
int: n = 60;
array[6..12, 6..12] of int: changeover = array2d(6..12, 6..12,
  [if a = b then 0 elseif a < b then 130 * (b - a) + 60 else 45 * (a - b) * (a - b) endif | a, b in 6..12]);
array[1..n] of int: best = [640 + 43 * abs(t mod 20 - 10) + (t * t * 31) mod 190 | t in 1..n];
array[1..n] of var 600..1299: degrees;
constraint peak(degrees) <= 4;
solve minimize sum(t in 1..n)(2 * abs(degrees[t] - best[t])) +
  sum(t in 2..n)(changeover[degrees[t - 1] div 100, degrees[t] div 100]);
