% Conditions on pairs of tasks. Arrays are 1-based.

include "catalog/support/spans.mzn";

predicate catalog_groups_clear(array[int] of var int: start1, array[int] of var int: duration1,
    array[int] of var int: start2, array[int] of var int: duration2) =
  forall(i in index_set(start1), j in index_set(start2))(
    catalog_clear_of(start1[i], duration1[i], start2[j], duration2[j]));

test catalog_groups_clear(array[int] of int: start1, array[int] of int: duration1, array[int] of int: start2,
    array[int] of int: duration2) =
  forall(i in index_set(start1), j in index_set(start2))(
    catalog_clear_of(start1[i], duration1[i], start2[j], duration2[j]));

% Tasks overlap only if they have the same key.
predicate catalog_clear_or_batched(array[int] of var int: start, array[int] of var int: duration,
    array[int] of var int: key) =
  catalog_at_least(duration, 0) /\
  forall(i, j in index_set(start) where i < j)(
    catalog_clear_of(start[i], duration[i], start[j], duration[j]) \/ key[i] = key[j]);

test catalog_clear_or_batched(array[int] of int: start, array[int] of int: duration, array[int] of int: key) =
  catalog_at_least(duration, 0) /\
  forall(i, j in index_set(start) where i < j)(
    catalog_clear_of(start[i], duration[i], start[j], duration[j]) \/ key[i] = key[j]);

% A task opens a shift unless it joins an earlier task. Its own shift is the last to open by its start, so if any shift
% that opens by then has it in range, its own does.
predicate catalog_shifts_fit(array[int] of var int: start, array[int] of var int: finish, int: pause, int: span) =
  let {
    set of int: tasks = index_set(start);
    array[int] of var bool: joins = [exists(j in tasks where j != i)(start[j] < start[i] /\
    start[i] <= finish[j] + pause) | i in tasks];
  } in
  forall(j in tasks)(
    start[j] < finish[j] /\ finish[j] - start[j] <= span /\
    exists(i in tasks)(not joins[i] /\ start[i] <= start[j] /\ finish[j] - start[i] <= span));

test catalog_shifts_fit(array[int] of int: start, array[int] of int: finish, int: pause, int: span) =
  let {
    set of int: tasks = index_set(start);
    array[int] of bool: joins = [exists(j in tasks where j != i)(start[j] < start[i] /\
    start[i] <= finish[j] + pause) | i in tasks];
  } in
  forall(j in tasks)(
    start[j] < finish[j] /\ finish[j] - start[j] <= span /\
    exists(i in tasks)(not joins[i] /\ start[i] <= start[j] /\ finish[j] - start[i] <= span));

% The trails in use change only where a task starts or ends.
predicate catalog_trails_kept(int: trails, array[int] of int: trail, array[int] of var int: start,
    array[int] of var int: finish) =
  forall(i in index_set(start))(start[i] <= finish[i]) /\
  forall(instant in start ++ finish)(
    let { array[int] of var bool: runs = catalog_running_at(instant, start, finish) } in
    sum(t in {u | u in trail})(exists(j in index_set(trail) where trail[j] = t)(runs[j])) in {0, trails});

test catalog_trails_kept(int: trails, array[int] of int: trail, array[int] of int: start, array[int] of int: finish) =
  forall(i in index_set(start))(start[i] <= finish[i]) /\
  forall(instant in start ++ finish)(
    let { array[int] of bool: runs = catalog_running_at(instant, start, finish) } in
    sum(t in {u | u in trail})(exists(j in index_set(trail) where trail[j] = t)(runs[j])) in {0, trails});
