include "javacat/resources.mzn";

predicate fzn_cumulative_reif(array[int] of var int: start, array[int] of var int: duration,
  array[int] of var int: resource, var int: capacity, var bool: bb) =
  javacat_cumulative_iff(array1d(start), array1d(duration), array1d(resource), capacity, [true | s in start], bb);
