include "javacat/resources.mzn";

% Where there are too many bins to list, a bin is a point in time and an item a task that lasts one step.
predicate fzn_bin_packing(int: capacity, array[int] of var int: bin, array[int] of int: weight) =
  if length(bin) = 0 then true
  elseif javacat_few_bins(bin) then
    let { array[lb_array(bin)..ub_array(bin)] of var 0..capacity: load; } in
    javacat_bin_packing_load(array1d(load), lb_array(bin), bin, weight)
  else javacat_cumulative(bin, [1 | w in weight], weight, capacity) endif;
