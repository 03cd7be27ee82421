% The example in the README.
% expect objective: 1411800
include "catalog.mzn";
array[1..24] of int: price = [61, 55, 48, 50, 58, 79, 104, 118, 97, 82, 88, 71,
                              64, 69, 62, 80, 109, 131, 126, 101, 108, 85, 72, 66];
array[0..24] of var 2000..20000: stored;   % kWh
array[1..24] of var -4600..4600: flow;
constraint stored[0] = 10000 /\ stored[24] >= 10000;
constraint forall(h in 1..24)(stored[h] = stored[h - 1] + flow[h]);
constraint inflexion(stored) <= 4;         % switches between charging and discharging
solve maximize sum(h in 1..24)((price[h] - 9) * max(0, -flow[h]) - price[h] * max(0, flow[h]));
