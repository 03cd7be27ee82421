include "circuit.mzn";
include "catalog/support/served_tasks.mzn";

/** @group catalog.successors
  Each resource has a circuit that leaves it for the task \a first, follows \a next and comes back. Every task is on
  one such circuit, \a resource says on which, and \a load counts each resource's tasks.

  Edge cases: The resources are the indices of \a first, and \a number names the tasks. A resource with no task is its
  own \a first.

  Restrictions: \a number holds the numbers that follow the last resource, each once. \a first and \a load have the
  same length, and so have \a number, \a next and \a resource.

  Words: vehicle routing, multiple depots, stops per vehicle, route of each vehicle, technician tours, job sequence on
  each machine

  Example: cycle_resource([5, 2], [3, 0], [3, 4, 5], [4, 1, 3], [1, 1, 1])
*/
predicate cycle_resource(array[int] of var int: first, array[int] of var int: load, array[int] of int: number,
    array[int] of var int: next, array[int] of var $$A: resource) =
  catalog_check_cycle_resource(first, load, number, next, resource) /\
  if length(first) = 0 then length(number) = 0
  else
    let {
      set of int: nodes = catalog_service_nodes(index_set(first), length(number));
      array[int] of var int: succ = array1d(first) ++ catalog_by_number(next, number);
    } in
    catalog_injects(succ, nodes) /\ catalog_point_into(resource, index_set(first)) /\
    catalog_served(catalog_places(succ, nodes), catalog_places(catalog_by_number(resource, number), index_set(first)),
      load) /\
    catalog_no_stray_circuit(catalog_places(succ, nodes), length(first))
  endif;

test cycle_resource(array[int] of int: first, array[int] of int: load, array[int] of int: number,
    array[int] of int: next, array[int] of $$A: resource) =
  catalog_check_cycle_resource(first, load, number, next, resource) /\
  if length(first) = 0 then length(number) = 0
  else
    let {
      set of int: nodes = catalog_service_nodes(index_set(first), length(number));
      array[int] of int: succ = array1d(first) ++ catalog_by_number(next, number);
    } in
    catalog_injects(succ, nodes) /\ catalog_point_into(resource, index_set(first)) /\
    catalog_served(catalog_places(succ, nodes), catalog_places(catalog_by_number(resource, number), index_set(first)),
      load) /\
    catalog_no_stray_circuit(catalog_places(succ, nodes), length(first))
  endif;

/** @group catalog.successors
  The same, with the tasks numbered in order after the last resource.
*/
predicate cycle_resource(array[int] of var int: first, array[int] of var int: load, array[int] of var int: next,
    array[int] of var $$A: resource) =
  cycle_resource(first, load, catalog_task_numbers(index_set(first), length(next)), next, resource);

test cycle_resource(array[int] of int: first, array[int] of int: load, array[int] of int: next,
    array[int] of $$A: resource) =
  cycle_resource(first, load, catalog_task_numbers(index_set(first), length(next)), next, resource);

test catalog_check_cycle_resource(array[int] of var int: first, array[int] of var int: load, array[int] of int: number,
    array[int] of var int: next, array[int] of var int: resource) =
  catalog_check_one_each("cycle_resource", "RESOURCE.nb_task", length(load), length(first)) /\
  catalog_check_task_numbers("cycle_resource", index_set(first), number, length(next), length(resource));

% At the root, each route ends at the following resource instead of its own, which makes them all one circuit.
predicate catalog_no_stray_circuit(array[int] of var int: next, int: resources) =
  if length(next) = resources then true
  elseif mzn_in_root_context(true) then
    circuit(catalog_ahead([if i <= resources then i mod resources + 1 else i endif | i in index_set(next)], next))
  else catalog_reach_resources(next, resources) endif;

test catalog_no_stray_circuit(array[int] of int: next, int: resources) = catalog_reach_resources(next, resources);
