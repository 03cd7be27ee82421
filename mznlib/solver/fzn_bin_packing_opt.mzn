include "javacat/resources.mzn";

% A bin is a point in time, and an item a task that lasts one step.
predicate fzn_bin_packing_opt(int: capacity, array[int] of var opt int: bin, array[int] of int: weight) =
  javacat_cumulative_opt([javacat_start(v) | v in bin], [1 | w in weight], array1d(weight), capacity,
    [occurs(v) | v in bin]);

predicate fzn_bin_packing_opt_reif(int: capacity, array[int] of var opt int: bin, array[int] of int: weight,
  var bool: b) =
  javacat_cumulative_iff([javacat_start(v) | v in bin], [1 | w in weight], array1d(weight), capacity,
    [occurs(v) | v in bin], b);
