include "catalog/support/forests.mzn";

/** @group catalog.successors
  \a parent splits its indices into \a trees trees, and \a spread is the depth of their deepest leaf minus that of
  their shallowest.

  Edge cases: A root is its own parent. A root with no child is a leaf of depth 0.

  Restrictions: \a parent is not empty.

  Words: balanced tree, leaf depth, height difference, hop count, clock skew, distribution network, hierarchy levels

  Example: tree_range(1, 1, [1, 1, 1, 3])
*/
predicate tree_range(var int: trees, var int: spread, array[int] of var $$A: parent) =
  catalog_check_length("tree_range", "NODES", length(parent), 1) /\ catalog_forest(parent) /\
  trees = catalog_root_count(parent) /\ spread >= 0 /\ spread = catalog_leaf_spread(catalog_places(parent));

test tree_range(int: trees, int: spread, array[int] of $$A: parent) =
  catalog_check_length("tree_range", "NODES", length(parent), 1) /\ catalog_forest(parent) /\
  trees = catalog_root_count(parent) /\ spread >= 0 /\ spread = catalog_leaf_spread(catalog_places(parent));

function var int: catalog_leaf_spread(array[int] of var int: next) :: promise_total =
  let {
    array[int] of var int: depth = catalog_depths(next);
    array[int] of var int: children = catalog_children(next);
  } in max(depth) - min(i in index_set(next))(depth[i] + length(next) * bool2int(children[i] > 0));

function int: catalog_leaf_spread(array[int] of int: next) =
  let {
    array[int] of int: depth = catalog_depths(next);
    array[int] of int: children = catalog_children(next);
  } in max(depth) - min(i in index_set(next))(depth[i] + length(next) * bool2int(children[i] > 0));
