include "catalog/support/component_sizes.mzn";
include "catalog/support/forests.mzn";

/** @group catalog.successors
  \a succ splits its indices into paths, and \a spread is the size of the largest minus that of the smallest.

  Edge cases: The last node of a path is its own successor, and a path may have one node. The catalog's checker
  accepts some other values of \a spread; its text and this predicate do not.

  Words: balanced routes, open routes, fair workload, jobs per machine, chains of equal length, path cover

  Example: balance_path(1, [4, 2, 1, 4, 2])
*/
predicate balance_path(var int: spread, array[int] of var $$A: succ) =
  catalog_forest(succ, 1) /\ spread = catalog_component_spread(catalog_roots(catalog_places(succ)));

test balance_path(int: spread, array[int] of $$A: succ) =
  catalog_forest(succ, 1) /\ spread = catalog_component_spread(catalog_roots(catalog_places(succ)));

/** @group catalog.successors
  Returns the \a spread for which balance_path holds, and is undefined when \a succ does not form paths.
*/
function var int: balance_path(array[int] of var $$A: succ) =
  let { constraint catalog_forest(succ, 1) } in catalog_component_spread(catalog_roots(catalog_places(succ)));

function int: balance_path(array[int] of $$A: succ) =
  let { constraint catalog_forest(succ, 1) } in catalog_component_spread(catalog_roots(catalog_places(succ)));
