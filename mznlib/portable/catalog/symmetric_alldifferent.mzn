include "catalog/support/inverses.mzn";

/** @group catalog.permutations
  \a partner splits its indices into pairs: each index points at another, which points back.

  Edge cases: No index is its own partner.

  Restrictions: \a partner has an even number of items.

  Also known as: symmetric_alldiff, symmetric_alldistinct, symm_alldifferent, symm_alldiff, symm_alldistinct,
  one_factor, two_cycle

  Words: perfect matching, pairing, opponents, round robin, sports scheduling, crew pairs, room-mates,
  symmetric_alldiff, symmetric_alldistinct, symm_alldifferent, symm_alldiff, symm_alldistinct, one_factor, two_cycle

  Example: symmetric_alldifferent([4, 3, 2, 1])
*/
predicate symmetric_alldifferent(array[int] of var $$A: partner) =
  catalog_check_symmetric_alldifferent(partner) /\
  catalog_loopless(partner) /\ catalog_inverses(partner, partner);

test symmetric_alldifferent(array[int] of $$A: partner) =
  catalog_check_symmetric_alldifferent(partner) /\
  catalog_loopless(partner) /\ catalog_inverses(partner, partner);

test catalog_check_symmetric_alldifferent(array[int] of var int: partner) =
  catalog_check(length(partner) mod 2 = 0, "symmetric_alldifferent",
    "NODES must have an even number of items, but has \(length(partner))");
