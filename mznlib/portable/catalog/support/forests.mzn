% Forests in which each node points at its parent, and a root at itself. next maps 1..n into itself, and every function
% is total, even when it has a cycle.

include "catalog/support/node_counts.mzn";
include "catalog/support/orbits.mzn";

% The item of x at a node's parent, or the given value at a root.
function var int: catalog_at_parent(array[int] of var int: x, int: node, var int: parent, var int: at_root)
    :: promise_total = [if i = node then at_root else x[i] endif | i in index_set(x)][parent];

function int: catalog_at_parent(array[int] of int: x, int: node, int: parent, int: at_root) =
  [if i = node then at_root else x[i] endif | i in index_set(x)][parent];

% Each node's number of steps to a root, or n when it never gets to one.
function array[int] of var int: catalog_depths(array[int] of var int: next) :: promise_total =
  let {
    int: n = length(next);
    array[1..n] of var 0..n: depth;
    constraint forall(i in 1..n)(depth[i] = min(n, 1 + catalog_at_parent(depth, i, next[i], -1)));
  } in depth;

function array[int] of int: catalog_depths(array[int] of int: next) =
  catalog_sum_ahead([bool2int(next[i] != i) | i in index_set(next)], next, max(1, length(next)));

% next, with each node that gets to no root made a root.
function array[int] of var int: catalog_uprooted(array[int] of var int: next) :: promise_total =
  let { array[int] of var int: depth = catalog_depths(next) } in
  [if depth[i] < length(next) then next[i] else i endif | i in index_set(next)];

function array[int] of int: catalog_uprooted(array[int] of int: next) =
  let { array[int] of int: depth = catalog_depths(next) } in
  [if depth[i] < length(next) then next[i] else i endif | i in index_set(next)];

function array[int] of var int: catalog_roots(array[int] of var int: next) :: promise_total =
  let {
    array[int] of var int: parent = catalog_uprooted(next);
    array[index_set(next)] of var index_set(next): root;
    constraint forall(i in index_set(next))(root[i] = catalog_at_parent(root, i, parent[i], i));
  } in root;

function array[int] of int: catalog_roots(array[int] of int: next) =
  catalog_far_ahead(catalog_uprooted(next), length(next));

function array[int] of var int: catalog_children(array[int] of var int: next) :: promise_total =
  let { array[int] of var int: takers = catalog_takers(next) } in
  [takers[i] - bool2int(next[i] = i) | i in index_set(next)];

function array[int] of int: catalog_children(array[int] of int: next) =
  let { array[int] of int: takers = catalog_takers(next) } in
  [takers[i] - bool2int(next[i] = i) | i in index_set(next)];

function var int: catalog_root_count(array[int] of var int: succ) :: promise_total =
  sum(i in index_set(succ))(succ[i] = i);

function int: catalog_root_count(array[int] of int: succ) = sum(i in index_set(succ))(succ[i] = i);

predicate catalog_forest(array[int] of var int: succ) =
  catalog_point_into(succ, index_set(succ)) /\
  forall(depth in catalog_depths(catalog_places(succ)))(depth < length(succ));

test catalog_forest(array[int] of int: succ) =
  catalog_point_into(succ, index_set(succ)) /\
  forall(depth in catalog_depths(catalog_places(succ)))(depth < length(succ));

predicate catalog_forest(array[int] of var int: succ, int: most_children) =
  catalog_forest(succ) /\ forall(children in catalog_children(catalog_places(succ)))(children <= most_children);

test catalog_forest(array[int] of int: succ, int: most_children) =
  catalog_forest(succ) /\ forall(children in catalog_children(catalog_places(succ)))(children <= most_children);
