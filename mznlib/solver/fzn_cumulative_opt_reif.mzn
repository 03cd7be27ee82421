include "javacat/resources.mzn";

predicate fzn_cumulative_opt_reif(array[int] of var opt int: start, array[int] of var int: duration,
  array[int] of var int: resource, var int: capacity, var bool: bb) =
  javacat_cumulative_iff([javacat_start(s) | s in start], array1d(duration), array1d(resource), capacity,
    [occurs(s) | s in start], bb);
