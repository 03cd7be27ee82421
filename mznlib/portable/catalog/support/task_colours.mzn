% The number of colours that run on a machine at one time. Arrays are 1-based, and capacity[i] is that of the machine
% of task i. Every function is total.

include "catalog/support/spans.mzn";

% Where each task starts once it has lost what earlier tasks of its colour and machine cover.
function array[int] of var int: catalog_trimmed_starts(array[int] of var int: machine, array[int] of var int: start,
    array[int] of var int: finish, array[int] of var int: colour) :: promise_total =
  [ start[i] + max([0] ++
      [ (finish[j] - start[i]) * bool2int(
          machine[min(i, j)] = machine[max(i, j)] /\ colour[min(i, j)] = colour[max(i, j)] /\
          start[j] + bool2int(j > i) <= start[i])
      | j in index_set(start) where j != i])
  | i in index_set(start)];

function array[int] of int: catalog_trimmed_starts(array[int] of int: machine, array[int] of int: start,
    array[int] of int: finish, array[int] of int: colour) =
  [ start[i] + max([0] ++
      [ (finish[j] - start[i]) * bool2int(
          machine[min(i, j)] = machine[max(i, j)] /\ colour[min(i, j)] = colour[max(i, j)] /\
          start[j] + bool2int(j > i) <= start[i])
      | j in index_set(start) where j != i])
  | i in index_set(start)];

% After trimming, tasks of one colour never run together, so it is enough to count tasks.
predicate catalog_trimmed_tasks_fit(array[int] of var int: machine, array[int] of var int: start,
    array[int] of var int: finish, array[int] of var int: colour, array[int] of var int: capacity) =
  let { array[int] of var int: trimmed = catalog_trimmed_starts(machine, start, finish, colour) } in
  forall(i in index_set(start))(
    let { array[int] of var bool: runs = catalog_running_at(trimmed[i], trimmed, finish) } in
    sum(j in index_set(start))(runs[j] /\ machine[min(i, j)] = machine[max(i, j)]) <= capacity[i]);

test catalog_trimmed_tasks_fit(array[int] of int: machine, array[int] of int: start, array[int] of int: finish,
    array[int] of int: colour, array[int] of int: capacity) =
  let { array[int] of int: trimmed = catalog_trimmed_starts(machine, start, finish, colour) } in
  forall(i in index_set(start))(
    let { array[int] of bool: runs = catalog_running_at(trimmed[i], trimmed, finish) } in
    sum(j in index_set(start))(runs[j] /\ machine[min(i, j)] = machine[max(i, j)]) <= capacity[i]);

% Counting by colour propagates better, but takes a term for each pair of tasks and each colour that one may have.
predicate catalog_colours_fit(array[int] of var int: machine, array[int] of var int: start,
    array[int] of var int: finish, array[int] of var int: colour, array[int] of var int: capacity) =
  if if catalog_bounded(colour) then
      let { int: n = length(colour); int: choices = sum(c in colour)(card(dom(c))) } in
      choices <= 3 * n \/ (card(dom_array(colour)) <= 100 /\ n * choices <= 40000)
    else false endif
  then
    forall(i in index_set(start))(
      let { array[int] of var bool: runs = catalog_running_at(start[i], start, finish) } in
      sum(c in dom_array(colour))(
        exists(j in index_set(start) where c in dom(colour[j]))(
          runs[j] /\ machine[min(i, j)] = machine[max(i, j)] /\ colour[j] = c)) <= capacity[i])
  else catalog_trimmed_tasks_fit(machine, start, finish, colour, capacity) endif;

test catalog_colours_fit(array[int] of int: machine, array[int] of int: start, array[int] of int: finish,
    array[int] of int: colour, array[int] of int: capacity) =
  catalog_trimmed_tasks_fit(machine, start, finish, colour, capacity);
