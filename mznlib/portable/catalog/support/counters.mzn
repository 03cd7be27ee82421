% Counters that run beside an automaton. Arrays are 1-based and not empty, and every function is total.

include "catalog/support/arguments.mzn";

% A value that no item is below, and one that none is above.
function var int: catalog_floor(array[int] of var int: x) :: promise_total =
  if catalog_bounded(x) then lb_array(x) else min(x) endif;

function var int: catalog_ceiling(array[int] of var int: x) :: promise_total =
  if catalog_bounded(x) then ub_array(x) else max(x) endif;

function array[int] of var int: catalog_signed(array[int] of var int: x, int: sign) :: promise_total =
  if sign > 0 then x else [-v | v in x] endif;

function var int: catalog_either(var bool: first, var int: a, var int: b) :: promise_total =
  if is_fixed(first) then if fix(first) then a else b endif
  else
    let {
      var catalog_hull([a, b]): chosen;
      constraint (first -> chosen = a) /\ (first \/ chosen = b);
    } in chosen
  endif;

% Partial sums are variables of their own, so that a learning solver can state what it finds about a prefix.
function array[int] of var int: catalog_running_count(array[int] of var bool: counted) :: promise_total =
  let {
    array[int] of var int: total = [let { var 0..i: so_far } in so_far | i in index_set(counted)];
    constraint total[1] = counted[1];
    constraint forall(i in 2..length(counted))(total[i] = total[i - 1] + counted[i]);
  } in total;

function array[int] of var int: catalog_running_sum(array[int] of var int: x) :: promise_total =
  let {
    set of int: sums =
      if catalog_bounded(x) then sum(v in x)(min(0, lb(v)))..sum(v in x)(max(0, ub(v))) else -infinity..infinity endif;
    array[index_set(x)] of var sums: total;
    constraint total[1] = x[1] /\ forall(i in 2..length(x))(total[i] = total[i - 1] + x[i]);
  } in total;

function array[int] of var int: catalog_running_max(array[int] of var int: x) :: promise_total =
  let {
    array[index_set(x)] of var catalog_hull(x): most;
    constraint most[1] = x[1] /\ forall(i in 2..length(x))(most[i] = max(most[i - 1], x[i]));
  } in most;

function array[int] of var int: catalog_running_min(array[int] of var int: x) :: promise_total =
  let {
    array[index_set(x)] of var catalog_hull(x): least;
    constraint least[1] = x[1] /\ forall(i in 2..length(x))(least[i] = min(least[i - 1], x[i]));
  } in least;

% The last position so far that holds true, or 0.
function array[int] of var int: catalog_latest(array[int] of var bool: holds) :: promise_total =
  let {
    array[int] of var int: at = [let { var 0..i: position } in position | i in index_set(holds)];
    constraint at[1] = holds[1];
    constraint forall(i in 2..length(holds))(
      (holds[i] <-> at[i] >= i) /\ at[i - 1] <= at[i] /\ (holds[i] \/ at[i] <= at[i - 1]));
  } in at;

% For each position, how many positions in a row up to it hold true.
function array[int] of var int: catalog_streaks(array[int] of var bool: holds) :: promise_total =
  let {
    array[int] of var int: streak = [let { var 0..i: size } in size | i in index_set(holds)];
    constraint streak[1] = holds[1];
    constraint forall(i in 2..length(holds))(
      (holds[i] <-> streak[i] > 0) /\ streak[i] <= streak[i - 1] + 1 /\ (holds[i] -> streak[i] > streak[i - 1]));
  } in streak;

% The result is the least of the sizes that are present, which are positive, or 0 when none is.
predicate catalog_least_or_0(var int: result, array[int] of var int: size, array[int] of var bool: present) =
  result >= 0 /\ (result > 0 <-> exists(present)) /\
  forall(i in index_set(size))(present[i] -> result <= size[i]) /\
  (result > 0 -> exists(i in index_set(size))(present[i] /\ result >= size[i]));
