% The working time inside a window. Arrays are 1-based, and every function is total.

include "catalog/support/spans.mzn";

test catalog_check_time_window(string: name, int: size, int: limit) =
  catalog_check_at_least(name, "WINDOW_SIZE", size, 1) /\ catalog_check_at_least(name, "LIMIT", limit, 0);

function var int: catalog_work_between(var int: opening, var int: closing, array[int] of var int: start,
    array[int] of var int: finish) :: promise_total =
  sum(j in index_set(start))(max(0, min(closing, finish[j]) - max(opening, start[j])));

function int: catalog_work_between(int: opening, int: closing, array[int] of int: start, array[int] of int: finish) =
  sum(j in index_set(start))(max(0, min(closing, finish[j]) - max(opening, start[j])));

% As a window slides, its work can only turn downward where it opens at a start or closes at an end.
predicate catalog_windows_fit(int: size, int: limit, array[int] of var int: start, array[int] of var int: finish) =
  forall(opening in start)(catalog_work_between(opening, opening + size, start, finish) <= limit) /\
  forall(closing in finish)(catalog_work_between(closing - size, closing, start, finish) <= limit);

test catalog_windows_fit(int: size, int: limit, array[int] of int: start, array[int] of int: finish) =
  forall(opening in start)(catalog_work_between(opening, opening + size, start, finish) <= limit) /\
  forall(closing in finish)(catalog_work_between(closing - size, closing, start, finish) <= limit);
