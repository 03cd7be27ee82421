include "catalog/support/component_sizes.mzn";
include "catalog/support/orbits.mzn";

/** @group catalog.successors
  \a succ is a permutation of its index set, and \a spread is the size of its largest cycle minus that of its
  smallest.

  Edge cases: A node that is its own successor is a cycle of size 1. The catalog's checker accepts some other values
  of \a spread; its text and this predicate do not.

  Words: balanced routes, equal tour lengths, fair workload, stops per vehicle, vehicle routing, cycle sizes

  Example: balance_cycle(2, [3, 2, 4, 1])
*/
predicate balance_cycle(var int: spread, array[int] of var $$A: succ) =
  catalog_in_cycles(succ) /\ spread = catalog_cycle_spread(succ);

test balance_cycle(int: spread, array[int] of $$A: succ) =
  catalog_in_cycles(succ) /\ spread = catalog_cycle_spread(succ);

/** @group catalog.successors
  Returns the \a spread for which balance_cycle holds, and is undefined when \a succ is not a permutation.
*/
function var int: balance_cycle(array[int] of var $$A: succ) =
  let { constraint catalog_in_cycles(succ) } in catalog_cycle_spread(succ);

function int: balance_cycle(array[int] of $$A: succ) =
  let { constraint catalog_in_cycles(succ) } in catalog_cycle_spread(succ);

function var int: catalog_cycle_spread(array[int] of var int: succ) :: promise_total =
  catalog_component_spread(catalog_orbit_labels(catalog_places(succ)));

function int: catalog_cycle_spread(array[int] of int: succ) =
  catalog_component_spread(catalog_orbit_labels(catalog_places(succ)));
