% The total height of the tasks that run at one time. Arrays are 1-based, and every function is total.

include "cumulative.mzn";
include "catalog/support/spans.mzn";

function var int: catalog_load_at(var int: instant, array[int] of var int: start, array[int] of var int: finish,
    array[int] of var int: height) :: promise_total =
  let { array[int] of var bool: runs = catalog_running_at(instant, start, finish) } in
  sum(j in index_set(start))(bool2int(runs[j]) * height[j]);

function int: catalog_load_at(int: instant, array[int] of int: start, array[int] of int: finish,
    array[int] of int: height) =
  let { array[int] of bool: runs = catalog_running_at(instant, start, finish) } in
  sum(j in index_set(start))(bool2int(runs[j]) * height[j]);

% The load is greatest where some task starts.
predicate catalog_load_fits_at_starts(array[int] of var int: start, array[int] of var int: duration,
    array[int] of var int: height, int: limit) =
  let { array[int] of var int: finish = catalog_ends(start, duration) } in
  limit >= 0 /\ forall(instant in start)(catalog_load_at(instant, start, finish, height) <= limit);

test catalog_load_fits_at_starts(array[int] of int: start, array[int] of int: duration, array[int] of int: height,
    int: limit) =
  let { array[int] of int: finish = catalog_ends(start, duration) } in
  limit >= 0 /\ forall(instant in start)(catalog_load_at(instant, start, finish, height) <= limit);

% No height is negative and the load never passes the limit. A task of negative duration never runs.
% The standard decomposition lists every instant of a horizon up to 5000. One task beyond that makes it compare pairs.
predicate catalog_load_fits(array[int] of var int: start, array[int] of var int: duration,
    array[int] of var int: height, int: limit) =
  catalog_at_least(height, 0) /\
  if limit <= 0 \/ length(start) < 2 then
    limit >= 0 /\ forall(i in index_set(start))(duration[i] <= 0 \/ height[i] <= limit)
  elseif not catalog_bounded(start ++ duration ++ height) then
    catalog_load_fits_at_starts(start, duration, height, limit)
  else
    let {
      int: late = max(i in index_set(start))(ub(start[i]) + max(0, ub(duration[i])));
      array[int] of int: extra = [1 | k in 1..1 where late - lb_array(start) in max(200, 2 * length(start))..5000];
    } in
    cumulative(start ++ [late + 5000 | k in extra], catalog_not_negative(duration) ++ extra,
      catalog_not_negative(height) ++ extra, limit)
  endif;

% The standard reified form counts a task of duration 0 at its own start.
predicate catalog_load_fits_reif(array[int] of var int: start, array[int] of var int: duration,
    array[int] of var int: height, int: limit, var bool: holds) =
  holds <-> catalog_at_least(height, 0) /\ catalog_load_fits_at_starts(start, duration, height, limit);

test catalog_load_fits(array[int] of int: start, array[int] of int: duration, array[int] of int: height, int: limit) =
  catalog_at_least(height, 0) /\ catalog_load_fits_at_starts(start, duration, height, limit);

% Time from 0 is cut into periods of one size, and a task weighs on the period that it starts in.
predicate catalog_periods_fit(array[int] of var int: start, int: size, array[int] of var int: height, int: limit) =
  catalog_at_least(start, 0) /\
  catalog_load_fits([v div size | v in catalog_not_negative(start)], [1 | v in start], height, limit);

test catalog_periods_fit(array[int] of int: start, int: size, array[int] of int: height, int: limit) =
  catalog_at_least(start, 0) /\
  catalog_load_fits([v div size | v in catalog_not_negative(start)], [1 | v in start], height, limit);
