include "javacat/globals.mzn";

% While b is true the propagator runs. While it is false, the capacity is negative or too small when some task starts.
predicate javacat_cumulative_iff(array[int] of var int: s, array[int] of var int: d, array[int] of var int: r,
  var int: capacity, array[int] of var bool: present, var bool: b) =
  let { int: n = length(s); } in
  if n = 0 then b else
    javacat_cumulative_opt(s, d, r, max(0, capacity), [b /\ p | p in present]) /\
    if n <= 50 then
      b <-> capacity >= 0 /\ forall(time in s)(javacat_use_at(time, s, d, r, present) <= capacity)
    else
      let { var 1..n: culprit; } in
      (b -> culprit = 1 /\ capacity >= 0) /\ (b \/ javacat_use_at(s[culprit], s, d, r, present) > capacity)
    endif
  endif;

function var int: javacat_use_at(var int: time, array[int] of var int: s, array[int] of var int: d,
  array[int] of var int: r, array[int] of var bool: present) =
  sum(i in index_set(s))(r[i] * (present[i] /\ s[i] <= time /\ time < s[i] + d[i]));

% Whether to list the bins. There may be far more of them than items.
test javacat_few_bins(array[int] of var int: bin) =
  if javacat_bounded(bin) then ub_array(bin) - lb_array(bin) < max(100, 2 * length(bin)) else false endif;
