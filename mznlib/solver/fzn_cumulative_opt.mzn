include "javacat/globals.mzn";

predicate fzn_cumulative_opt(array[int] of var opt int: s, array[int] of var int: d, array[int] of var int: r,
  var int: b) =
  javacat_cumulative_opt([javacat_start(v) | v in s], d, r, b, [occurs(v) | v in s]);
