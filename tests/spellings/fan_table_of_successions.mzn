% A fan has five far-apart speeds, a table says which may follow which, and its power is a square.
% expect objective: 186601850
include "catalog.mzn";
include "table.mzn";
int: n = 144;
array[1..5] of int: speeds = [0, 740, 985, 1480, 2960];
array[int, 1..2] of int: allowed =
  array2d(1..14, 1..2, [[speeds[a], speeds[b]][k] | a, b in 1..5 where abs(a - b) <= 1 \/ (a = 3 /\ b = 1), k in 1..2]);
array[1..n] of int: least = [max(0, 1500 - 95 * abs(t mod 48 - 26) + (t * t * 19) mod 330 - 200) | t in 1..n];
array[1..n] of var {s | s in speeds}: rpm;
constraint forall(t in 1..n)(rpm[t] >= least[t]);
constraint forall(t in 1..n - 1)(table([rpm[t], rpm[t + 1]], allowed));
constraint change(rpm, "!=") <= 16;
solve minimize sum(r in rpm)(r * r);
