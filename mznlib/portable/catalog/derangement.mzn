include "catalog/support/pointers.mzn";

/** @group catalog.permutations
  \a succ is a permutation of its index set that leaves no index in place.

  Edge cases: It is false when a value is not an index.

  Restrictions: \a succ has at least two items.

  Words: permutation without fixed point, nobody gets their own, secret Santa, peer review, job rotation, no
  self-assignment

  Example: derangement([3, 4, 2, 1])
*/
predicate derangement(array[int] of var $$A: succ) =
  catalog_check_length("derangement", "NODES", length(succ), 2) /\ catalog_loopless(succ) /\ catalog_permutes(succ);

test derangement(array[int] of $$A: succ) =
  catalog_check_length("derangement", "NODES", length(succ), 2) /\ catalog_loopless(succ) /\ catalog_permutes(succ);
