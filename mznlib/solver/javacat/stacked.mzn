include "javacat/globals.mzn";

% Rectangles that cross one vertical line are stacked below the highest top. That is a variable, so they push it up.
predicate javacat_stacked(array[int] of var int: x, array[int] of var int: y, array[int] of var int: dx,
  array[int] of var int: dy) =
  if length(x) > 2 /\ forall(i in index_set(x))(has_bounds(y[i]) /\ has_bounds(dx[i]) /\ has_bounds(dy[i])) then
    if lb_array(dx) >= 0 /\ lb_array(dy) >= 0 then
      javacat_cumulative(x, dx, dy, max(i in index_set(y))(y[i] + dy[i]) - lb_array(y))
    endif
  endif;
