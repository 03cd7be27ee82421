% A wind farm is paid for the lesser of each two neighbouring offers, and pays for offering more than it has.
% expect objective: 16593584
include "catalog.mzn";
int: n = 144;
array[1..n] of int: wind = [9000 + 1100 * abs(t mod 40 - 20) + (t * t * 977) mod 12007 | t in 1..n];
array[1..n] of var 0..45000: offer;
constraint inflexion(offer) <= 7;
solve maximize sum(t in 2..n)(5 * min(offer[t - 1], offer[t])) - sum(t in 1..n)(12 * max(0, offer[t] - wind[t]));
