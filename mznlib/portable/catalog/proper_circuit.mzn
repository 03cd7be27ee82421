include "subcircuit.mzn";
include "catalog/support/orbits.mzn";

/** @group catalog.successors
  \a succ forms one circuit of two or more nodes. Every other node is its own successor.

  Edge cases: Unlike the standard subcircuit, it is false when every node is its own successor.

  Restrictions: \a succ has at least two items.

  Also known as: circuit

  Words: subcircuit, optional visits, orienteering, prize-collecting tour, selective travelling salesman, single loop,
  circuit

  Example: proper_circuit([4, 2, 1, 3, 5])
*/
predicate proper_circuit(array[int] of var $$A: succ) = catalog_proper_circuit_holds(succ);

test proper_circuit(array[int] of $$A: succ) = catalog_proper_circuit_holds(succ);

predicate catalog_proper_circuit_holds(array[int] of var int: succ) =
  catalog_check_length("proper_circuit", "NODES", length(succ), 2) /\
  if mzn_in_root_context(true) then
    catalog_point_into(succ, index_set(succ)) /\ subcircuit(succ) /\ exists(i in index_set(succ))(succ[i] != i)
  else catalog_permutes(succ) /\ catalog_long_cycles(succ) = 1 endif;

test catalog_proper_circuit_holds(array[int] of int: succ) =
  catalog_check_length("proper_circuit", "NODES", length(succ), 2) /\
  catalog_permutes(succ) /\ catalog_long_cycles(succ) = 1;
