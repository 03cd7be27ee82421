include "catalog/support/inverses.mzn";

/** @group catalog.permutations
  Each index of \a partner holds 0, or points at another index, which points back.

  Edge cases: No index is its own partner.

  Restrictions: 0 is not an index of \a partner.

  Also known as: symmetric_alldiff_except_0, symmetric_alldistinct_except_0, symm_alldifferent_except_0,
  symm_alldiff_except_0, symm_alldistinct_except_0

  Words: matching, partial pairing, bye, unpaired, opponents, sports scheduling, shift swap,
  symmetric_alldiff_except_0, symmetric_alldistinct_except_0, symm_alldifferent_except_0, symm_alldiff_except_0,
  symm_alldistinct_except_0

  Example: symmetric_alldifferent_except_0([5, 0, 4, 3, 1])
*/
predicate symmetric_alldifferent_except_0(array[int] of var int: partner) =
  catalog_check_zero_is_free("symmetric_alldifferent_except_0", "NODES", index_set(partner)) /\
  catalog_point_into(partner, index_set(partner) union {0}) /\ catalog_loopless(partner) /\
  let { array[int] of var int: mate = catalog_zeros_as_loops(partner) } in catalog_inverses(mate, mate);

test symmetric_alldifferent_except_0(array[int] of int: partner) =
  catalog_check_zero_is_free("symmetric_alldifferent_except_0", "NODES", index_set(partner)) /\
  catalog_point_into(partner, index_set(partner) union {0}) /\ catalog_loopless(partner) /\
  let { array[int] of int: mate = catalog_zeros_as_loops(partner) } in catalog_inverses(mate, mate);
