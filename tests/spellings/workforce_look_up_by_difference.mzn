% Hiring and dismissal are priced by a table of the change, and every surge lasts five weeks at least.
% expect objective: 305408
include "catalog.mzn";
int: n = 78;
array[-30..45] of int: churn = array1d(-30..45,
  [if d < 0 then 200 - 35 * d elseif d = 0 then 0 else 120 * ((d + 9) div 10) + 14 * d endif | d in -30..45]);
array[1..n] of int: needed = [210 + 9 * abs(w mod 26 - 13) + (w * w * 23) mod 47 | w in 1..n];
array[1..n] of var 150..420: staff;
constraint forall(w in 1..n)(staff[w] >= needed[w]);
constraint min_width_peak(staff) in {0} union 5..n;
solve minimize 12 * sum(staff) + sum(w in 2..n)(churn[staff[w] - staff[w - 1]]);
