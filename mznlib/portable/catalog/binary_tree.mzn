include "catalog/support/forests.mzn";

/** @group catalog.successors
  \a parent splits its indices into \a trees trees, in which no node has more than two children.

  Edge cases: A root is its own parent, but not its own child. A tree may have one node.

  Words: binary forest, at most two children, degree limit, hierarchy, splitter network, cable layout, phylogeny

  Example: binary_tree(2, [2, 2, 2, 4, 3])
*/
predicate binary_tree(var int: trees, array[int] of var $$A: parent) =
  catalog_forest(parent, 2) /\ trees = catalog_root_count(parent);

test binary_tree(int: trees, array[int] of $$A: parent) =
  catalog_forest(parent, 2) /\ trees = catalog_root_count(parent);

/** @group catalog.successors
  Returns the \a trees for which binary_tree holds, and is undefined when \a parent does not form binary trees.
*/
function var int: binary_tree(array[int] of var $$A: parent) =
  let { constraint catalog_forest(parent, 2) } in catalog_root_count(parent);

function int: binary_tree(array[int] of $$A: parent) =
  let { constraint catalog_forest(parent, 2) } in catalog_root_count(parent);
