include "javacat/sorting.mzn";
include "all_different.mzn";

% A long array is sorted by a network, with each index as the last digit of its key.
predicate fzn_arg_sort_int(array[int] of var int: xs, array[int] of var int: permutation) =
  let {
    int: n = length(xs);
    int: first = javacat_first(index_set(xs));
    array[int] of var int: p = array1d(permutation);
  } in
  all_different(p) /\
  if (if n > 100 /\ javacat_bounded(xs) then max(ub_array(xs), -lb_array(xs)) <= 1000000000000 div n else false endif) then
    let {
      int: least = lb_array(xs);
      array[int] of var int: keys = javacat_sorted([n * (xs[i] - least) + i - first | i in index_set(xs)]);
    } in forall(i in 1..n)(p[i] = first + keys[i] mod n)
  else
    let { array[int] of var int: y = [xs[i] | i in p]; } in
    forall(i in 2..n)(y[i - 1] + (p[i - 1] > p[i]) <= y[i])
  endif;
