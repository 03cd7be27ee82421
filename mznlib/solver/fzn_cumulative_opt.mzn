include "javacat/globals.mzn";

predicate fzn_cumulative_opt(array[int] of var opt int: start, array[int] of var int: duration, array[int] of var int: resource,
  var int: capacity) =
  javacat_cumulative_opt([javacat_start(v) | v in start], duration, resource, capacity, [occurs(v) | v in start]);
