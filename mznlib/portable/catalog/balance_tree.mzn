include "catalog/support/component_sizes.mzn";
include "catalog/support/forests.mzn";

/** @group catalog.successors
  \a parent splits its indices into trees, and \a spread is the size of the largest minus that of the smallest.

  Edge cases: A root is its own parent, and a tree may have one node. The catalog's checker accepts some other values
  of \a spread; its text and this predicate do not.

  Words: balanced forest, balanced feeders, radial network, districts of equal size, load balancing, tree partition

  Example: balance_tree(3, [2, 2, 2, 4, 3])
*/
predicate balance_tree(var int: spread, array[int] of var $$A: parent) =
  catalog_forest(parent) /\ spread = catalog_component_spread(catalog_roots(catalog_places(parent)));

test balance_tree(int: spread, array[int] of $$A: parent) =
  catalog_forest(parent) /\ spread = catalog_component_spread(catalog_roots(catalog_places(parent)));

/** @group catalog.successors
  Returns the \a spread for which balance_tree holds, and is undefined when \a parent does not form trees.
*/
function var int: balance_tree(array[int] of var $$A: parent) =
  let { constraint catalog_forest(parent) } in catalog_component_spread(catalog_roots(catalog_places(parent)));

function int: balance_tree(array[int] of $$A: parent) =
  let { constraint catalog_forest(parent) } in catalog_component_spread(catalog_roots(catalog_places(parent)));
