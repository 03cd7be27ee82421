include "javacat/globals.mzn";

predicate fzn_cumulative_opt(array[int] of var opt int: s, array[int] of var int: d, array[int] of var int: r,
  var int: b) =
  javacat_cumulative([deopt(v) | v in s], d, [occurs(s[i]) * r[i] | i in index_set(s)], b);
