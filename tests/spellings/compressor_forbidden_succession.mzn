% A compressor may neither stop from a high speed nor start into one.
% expect objective: 3214000
include "catalog.mzn";
int: n = 96;
array[1..n] of int: worth = [(t * t * 17 + t) mod 31 - 8 - abs(t mod 24 - 12) | t in 1..n];
array[1..n] of var 0..9000: rpm;
constraint forall(t in 1..n)(rpm[t] in {0} union 2400..9000);
constraint forall(t in 2..n)(not (rpm[t - 1] > 4000 /\ rpm[t] = 0));
constraint forall(t in 2..n)(rpm[t - 1] = 0 -> rpm[t] <= 3100);
constraint peak(rpm) <= 8;
solve maximize sum(t in 1..n)(worth[t] * rpm[t]);
