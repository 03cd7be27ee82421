include "catalog/support/node_counts.mzn";
include "catalog/support/orbits.mzn";

/** @group catalog.successors
  \a succ maps its index set into itself. Its graph has \a cycles cycles, and \a trees trees hang from them.

  Edge cases: A tree is counted for each node that is on no cycle while its successor is on one. A node that is its
  own successor is a cycle.

  Words: functional graph, mapping, attractors, cycles and tails, rings with spurs, connected components

  Example: map(2, 2, [2, 1, 1, 3, 5, 5])
*/
predicate map(var int: cycles, var int: trees, array[int] of var $$A: succ) =
  catalog_point_into(succ, index_set(succ)) /\
  let { array[int] of var int: counted = catalog_cycles_and_trees(catalog_places(succ)) } in
  cycles = counted[1] /\ trees = counted[2];

test map(int: cycles, int: trees, array[int] of $$A: succ) =
  catalog_point_into(succ, index_set(succ)) /\
  let { array[int] of int: counted = catalog_cycles_and_trees(catalog_places(succ)) } in
  cycles = counted[1] /\ trees = counted[2];

% After n steps every walk is on a cycle, and every node of a cycle is the end of such a walk.
function array[int] of var int: catalog_cycles_and_trees(array[int] of var int: next) :: promise_total =
  let {
    array[int] of var int: arrivals = catalog_takers(catalog_far_ahead(next, length(next)));
    array[int] of var int: label = catalog_orbit_labels(next);
  } in
  [ sum(i in index_set(next))(arrivals[i] > 0 /\ label[i] = i),
    sum(i in index_set(next))(arrivals[i] = 0 /\ arrivals[next[i]] > 0)];

function array[int] of int: catalog_cycles_and_trees(array[int] of int: next) =
  let {
    array[int] of int: arrivals = catalog_takers(catalog_far_ahead(next, length(next)));
    array[int] of int: label = catalog_orbit_labels(next);
  } in
  [ sum(i in index_set(next))(arrivals[i] > 0 /\ label[i] = i),
    sum(i in index_set(next))(arrivals[i] = 0 /\ arrivals[next[i]] > 0)];
