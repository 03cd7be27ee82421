% A factory's energy is billed by tiers in a chain of if-then-else, with a surcharge on entering the top tier.
% expect objective: 9051500
include "catalog.mzn";
int: n = 96;
array[1..n] of int: value = [10 + abs(t mod 32 - 16) + (t * t * 5) mod 9 | t in 1..n];
array[1..n] of var 500..25000: kwh;
function var int: bill(var int: e) =
  if e <= 8000 then 14 * e elseif e <= 17500 then 112000 + 19 * (e - 8000) else 300000 + 26 * (e - 17500) endif;
constraint forall(t in 2..n)(kwh[t] - kwh[t - 1] in -6000..3500);
constraint valley(kwh) <= 3;
solve maximize sum(t in 1..n)(value[t] * kwh[t] - bill(kwh[t]));
