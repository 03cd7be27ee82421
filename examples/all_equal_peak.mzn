% A kiln's sensor is noisy, but its thermostat always cuts out at the same temperature. Recover the
% curve closest to the readings in which every peak has the same height.
% expect objective: 4
include "catalog.mzn";

array[int] of int: reading = [2, 5, 8, 6, 3, 4, 6, 4, 2, 5, 9, 9, 4];
set of int: Minute = index_set(reading);
array[Minute] of var 0..10: heat;

constraint all_equal_peak(heat);

var int: correction = sum(m in Minute)(abs(heat[m] - reading[m]));
solve minimize correction;

output ["minute reading heat\n"] ++
  [show_int(6, m) ++ show_int(8, reading[m]) ++ show_int(5, heat[m]) ++ "  " ++
   concat(["#" | k in 1..fix(heat[m])]) ++ "\n" | m in Minute] ++
  ["cut-out at \(highest_peak(fix(heat))), total correction \(correction)\n"];
