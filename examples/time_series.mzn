% A gas turbine must cover a day's demand, in kilowatts by the hour. Its maker allows two peaks a day, limits the energy
% of each and the steepest ramps, and wants every level that is held to last three hours. Find the output that wastes least.
% expect objective: 1104
include "catalog/time_series.mzn";

array[int] of int: demand = [2100, 1900, 1850, 1900, 2300, 3400, 5200, 6100, 5600, 4700, 4900, 4400,
                             4600, 4200, 4300, 4800, 5900, 7300, 7800, 6900, 7100, 5200, 3600, 2600];
set of int: Hour = index_set(demand);
array[Hour] of var 0..9000: power;

constraint forall(h in Hour)(power[h] >= demand[h]);
constraint nb_peak(power) <= 2 /\ max_surf_peak(power) <= 52000;
constraint max_range_increasing(power) <= 1500 /\ max_range_decreasing(power) <= 1800;
constraint min_width_steady_sequence(power, 3) >= 3;   % 3 also when no level is held

var int: waste = sum(power) - sum(demand);
solve minimize waste;

output let { array[Hour] of int: peaks = footprint(fix(power), "peak") } in
  ["hour demand  power peak\n"] ++
  [show_int(4, h) ++ show_int(7, demand[h]) ++ show_int(7, power[h]) ++
   if peaks[h] > 0 then show_int(5, peaks[h]) else "" endif ++ "\n" | h in Hour] ++
  ["largest peak: \(max_surf_peak(fix(power))) kWh, waste: \(waste) kWh\n"];
