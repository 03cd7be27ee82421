include "catalog/support/forests.mzn";

/** @group catalog.successors
  \a succ splits its indices into \a paths paths. Each node's \a start is at most its \a finish, which is at most the
  \a start of its successor.

  Edge cases: The last node of a path is its own successor. Nodes that take no time cannot form a cycle either,
  although the catalog's graph lets some cycles through.

  Restrictions: The arrays have the same length, and are not empty.

  Words: chains of tasks, vehicle scheduling, fleet size, crew duties, trips in sequence, routing with time windows,
  path cover

  Example: temporal_path(2, [3, 2, 3], [0, 1, 4], [4, 6, 9])
*/
predicate temporal_path(var int: paths, array[int] of var $$A: succ, array[int] of var int: start,
    array[int] of var int: finish) =
  catalog_check_temporal_path(succ, start, finish) /\
  catalog_forest(succ, 1) /\ paths = catalog_root_count(succ) /\
  let {
    array[int] of var int: next = catalog_places(succ);
    array[int] of var int: starts = array1d(start);
    array[int] of var int: ends = array1d(finish);
  } in forall(i in index_set(next))(starts[i] <= ends[i] /\ ends[i] <= catalog_at_parent(starts, i, next[i], ends[i]));

test temporal_path(int: paths, array[int] of $$A: succ, array[int] of int: start, array[int] of int: finish) =
  catalog_check_temporal_path(succ, start, finish) /\
  catalog_forest(succ, 1) /\ paths = catalog_root_count(succ) /\
  let {
    array[int] of int: next = catalog_places(succ);
    array[int] of int: starts = array1d(start);
    array[int] of int: ends = array1d(finish);
  } in forall(i in index_set(next))(starts[i] <= ends[i] /\ ends[i] <= catalog_at_parent(starts, i, next[i], ends[i]));

/** @group catalog.successors
  Returns the \a paths for which temporal_path holds, and is undefined where there is none.
*/
function var int: temporal_path(array[int] of var $$A: succ, array[int] of var int: start,
    array[int] of var int: finish) =
  let { var int: paths = catalog_root_count(succ); constraint temporal_path(paths, succ, start, finish) } in paths;

function int: temporal_path(array[int] of $$A: succ, array[int] of int: start, array[int] of int: finish) =
  let { int: paths = catalog_root_count(succ); constraint temporal_path(paths, succ, start, finish) } in paths;

test catalog_check_temporal_path(array[int] of var int: succ, array[int] of var int: start,
    array[int] of var int: finish) =
  catalog_check_length("temporal_path", "NODES", length(succ), 1) /\
  catalog_check_one_each("temporal_path", "NODES.start", length(start), length(succ)) /\
  catalog_check_one_each("temporal_path", "NODES.end", length(finish), length(succ));
