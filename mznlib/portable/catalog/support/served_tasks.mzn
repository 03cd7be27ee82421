% Graphs whose nodes are some resources and then some tasks, each of which leads to the resource that serves it.

include "catalog/support/forests.mzn";

% The numbers of the nodes: the resources' indices, and the next ones for the tasks.
function set of int: catalog_service_nodes(set of int: resources, int: tasks) =
  if card(resources) = 0 then 1..tasks else min(resources)..max(resources) + tasks endif;

function array[int] of int: catalog_task_numbers(set of int: resources, int: tasks) =
  [i | i in catalog_service_nodes(resources, tasks) diff resources];

test catalog_check_task_numbers(string: name, set of int: resources, array[int] of int: number, int: links,
    int: owners) =
  let { set of int: wanted = catalog_service_nodes(resources, length(number)) diff resources } in
  catalog_check({i | i in number} = wanted, name, "TASK.id must hold each of \(wanted) once, but is \(number)") /\
  catalog_check(links = length(number) /\ owners = length(number), name,
    "the arrays of TASK must have the same length, but have \(length(number)), \(links) and \(owners) items");

% An attribute of the tasks, in the order of their numbers.
function array[int] of var int: catalog_by_number(array[int] of var int: x, array[int] of int: number)
    :: promise_total =
  let { array[int] of var int: xs = array1d(x) } in [xs[i] | i in sort_by([k | k in 1..length(x)], array1d(number))];

function array[int] of int: catalog_by_number(array[int] of int: x, array[int] of int: number) =
  let { array[int] of int: xs = array1d(x) } in [xs[i] | i in sort_by([k | k in 1..length(x)], array1d(number))];

% Each node has the resource of the next, and load counts each resource's tasks. next and owner hold places.
predicate catalog_served(array[int] of var int: next, array[int] of var int: owner, array[int] of var int: load) =
  let {
    array[int] of int: resources = [r | r in 1..length(load)];
    array[int] of var int: name = resources ++ owner;
    array[int] of var int: served = catalog_takers(owner, resources);
  } in forall(i in index_set(next))(name[next[i]] = name[i]) /\ forall(r in resources)(array1d(load)[r] = served[r]);

test catalog_served(array[int] of int: next, array[int] of int: owner, array[int] of int: load) =
  let {
    array[int] of int: resources = [r | r in 1..length(load)];
    array[int] of int: name = resources ++ owner;
    array[int] of int: served = catalog_takers(owner, resources);
  } in forall(i in index_set(next))(name[next[i]] = name[i]) /\ forall(r in resources)(array1d(load)[r] = served[r]);

% Following next from any task leads to one of the first nodes, which are the resources.
predicate catalog_reach_resources(array[int] of var int: next, int: resources) =
  forall(i in resources + 1..length(next))(next[i] != i) /\
  catalog_forest([if i <= resources then i else next[i] endif | i in index_set(next)]);

test catalog_reach_resources(array[int] of int: next, int: resources) =
  forall(i in resources + 1..length(next))(next[i] != i) /\
  catalog_forest([if i <= resources then i else next[i] endif | i in index_set(next)]);
