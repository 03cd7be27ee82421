include "circuit.mzn";
include "catalog/support/orbits.mzn";

/** @group catalog.successors
  \a succ is a permutation of its index set that has \a cycles cycles.

  Edge cases: A node that is its own successor is a cycle. It is false for an empty array.

  Words: number of tours, number of routes, vehicle routing, multiple travelling salesmen, subtours, cycle cover,
  rotations

  Example: cycle(2, [3, 2, 4, 1])
*/
predicate cycle(var int: cycles, array[int] of var $$A: succ) = catalog_cycle_holds(cycles, succ);

test cycle(int: cycles, array[int] of $$A: succ) = catalog_cycle_holds(cycles, succ);

/** @group catalog.successors
  Returns the \a cycles for which cycle holds, and is undefined when \a succ is empty or not a permutation.
*/
function var int: cycle(array[int] of var $$A: succ) =
  let { constraint length(succ) > 0 /\ catalog_in_cycles(succ) } in catalog_cycles(succ);

function int: cycle(array[int] of $$A: succ) =
  let { constraint length(succ) > 0 /\ catalog_in_cycles(succ) } in catalog_cycles(succ);

predicate catalog_cycle_holds(var int: cycles, array[int] of var int: succ) =
  if length(succ) > 1 /\ if is_fixed(cycles) then fix(cycles) = 1 else false endif then
    if mzn_in_root_context(true) then catalog_point_into(succ, index_set(succ)) /\ circuit(succ)
    else catalog_permutes(succ) /\ catalog_cycles(succ) = 1 endif
  else length(succ) > 0 /\ catalog_in_cycles(succ) /\ cycles = catalog_cycles(succ) endif;

test catalog_cycle_holds(int: cycles, array[int] of int: succ) =
  length(succ) > 0 /\ catalog_permutes(succ) /\ cycles = catalog_cycles(succ);
