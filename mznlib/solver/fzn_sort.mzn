include "javacat/sorting.mzn";
include "alldifferent.mzn";
include "increasing.mzn";

% The network carries bounds from the items to the result. The places carry values back, at a quadratic price.
predicate fzn_sort(array[int] of var int: xs, array[int] of var int: ys) =
  let {
    int: n = length(xs);
    array[int] of var int: x = array1d(xs);
    array[int] of var int: y = array1d(ys);
    array[int] of var int: sorted = javacat_sorted(x);
  } in
  forall(i in 1..n)(y[i] = sorted[i]) /\ forall(i in 2..n)(y[i - 1] <= y[i]) /\
  if n > 1 /\ (n <= 100 \/ is_fixed(y)) then
    let { array[1..n] of var 1..n: place; } in
    javacat_all_different(place, {}) /\ forall(i in 1..n)(x[i] = y[place[i]])
  endif;
