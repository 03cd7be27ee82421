% Tasks in a row, with the place of each and the set of those before it. Arrays are 1-based.

include "disjunctive.mzn";
include "catalog/support/spans.mzn";

predicate catalog_in_turn(array[int] of var int: start, array[int] of var int: duration) =
  if length(start) < 2 then true else disjunctive(start, catalog_not_negative(duration)) endif;

test catalog_in_turn(array[int] of int: start, array[int] of int: duration) =
  forall(i, j in index_set(start) where i < j)(catalog_clear_of(start[i], duration[i], start[j], duration[j]));

% In the sets, task i is called i + offset.
predicate catalog_task_order(array[int] of var int: start, array[int] of var int: duration,
    array[int] of var set of int: before, array[int] of var int: position, int: offset) =
  catalog_at_least(duration, 1) /\ catalog_in_turn(start, duration) /\
  forall(j in index_set(start))(
    let { array[int] of var bool: earlier = [i != j /\ start[i] + duration[i] <= start[j] | i in index_set(start)] } in
    position[j] = sum(earlier) /\ forall(i in index_set(start))(earlier[i] <-> (i + offset) in before[j]));

test catalog_task_order(array[int] of int: start, array[int] of int: duration, array[int] of set of int: before,
    array[int] of int: position, int: offset) =
  catalog_at_least(duration, 1) /\ catalog_in_turn(start, duration) /\
  forall(j in index_set(start))(
    let { array[int] of bool: earlier = [i != j /\ start[i] + duration[i] <= start[j] | i in index_set(start)] } in
    position[j] = sum(earlier) /\ forall(i in index_set(start))(earlier[i] <-> (i + offset) in before[j]));
