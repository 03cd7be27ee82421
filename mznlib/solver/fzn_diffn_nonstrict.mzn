include "javacat/stacked.mzn";

% Only rectangles with an area can overlap.
predicate fzn_diffn_nonstrict(array[int] of var int: x, array[int] of var int: y, array[int] of var int: dx,
  array[int] of var int: dy) =
  forall(i, j in index_set(x) where i < j)(
    exists(k in [i, j])(dx[k] = 0 \/ dy[k] = 0) \/
    x[i] + dx[i] <= x[j] \/ x[j] + dx[j] <= x[i] \/ y[i] + dy[i] <= y[j] \/ y[j] + dy[j] <= y[i]
  ) /\ javacat_stacked(x, y, dx, dy) /\ javacat_stacked(y, x, dy, dx);
