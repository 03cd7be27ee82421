include "catalog/support/served_tasks.mzn";

/** @group catalog.successors
  Each resource is the root of a tree of tasks, given by \a parent. Every task is in one such tree, \a resource says
  in which, and \a load counts each resource's tasks.

  Edge cases: The resources are the indices of \a load, and \a number names the tasks. A resource may have no task.

  Restrictions: \a load is not empty. \a number holds the numbers that follow the last resource, each once, and
  \a parent and \a resource have its length.

  Words: radial network, feeders, substation, turbines per cable, capacitated spanning forest, customers per depot,
  supply tree

  Example: tree_resource([1, 2], [3, 4, 5], [2, 1, 3], [2, 1, 2])
*/
predicate tree_resource(array[int] of var int: load, array[int] of int: number, array[int] of var int: parent,
    array[int] of var $$A: resource) =
  catalog_check_tree_resource(load, number, parent, resource) /\
  let { set of int: nodes = catalog_service_nodes(index_set(load), length(number)) } in
  catalog_point_into(parent, nodes) /\ catalog_point_into(resource, index_set(load)) /\
  let {
    array[int] of var int: next =
      [r | r in 1..length(load)] ++ catalog_places(catalog_by_number(parent, number), nodes);
  } in
  catalog_served(next, catalog_places(catalog_by_number(resource, number), index_set(load)), load) /\
  catalog_reach_resources(next, length(load));

test tree_resource(array[int] of int: load, array[int] of int: number, array[int] of int: parent,
    array[int] of $$A: resource) =
  catalog_check_tree_resource(load, number, parent, resource) /\
  let { set of int: nodes = catalog_service_nodes(index_set(load), length(number)) } in
  catalog_point_into(parent, nodes) /\ catalog_point_into(resource, index_set(load)) /\
  let {
    array[int] of int: next = [r | r in 1..length(load)] ++ catalog_places(catalog_by_number(parent, number), nodes);
  } in
  catalog_served(next, catalog_places(catalog_by_number(resource, number), index_set(load)), load) /\
  catalog_reach_resources(next, length(load));

/** @group catalog.successors
  The same, with the tasks numbered in order after the last resource.
*/
predicate tree_resource(array[int] of var int: load, array[int] of var int: parent, array[int] of var $$A: resource) =
  tree_resource(load, catalog_task_numbers(index_set(load), length(parent)), parent, resource);

test tree_resource(array[int] of int: load, array[int] of int: parent, array[int] of $$A: resource) =
  tree_resource(load, catalog_task_numbers(index_set(load), length(parent)), parent, resource);

test catalog_check_tree_resource(array[int] of var int: load, array[int] of int: number, array[int] of var int: parent,
    array[int] of var int: resource) =
  catalog_check_length("tree_resource", "RESOURCE", length(load), 1) /\
  catalog_check_task_numbers("tree_resource", index_set(load), number, length(parent), length(resource));
