include "catalog/support/inverses.mzn";

/** @group catalog.permutations
  Each index of \a partner points at itself, or at another index, which points back.

  Edge cases: It is false when a value is not an index.

  Also known as: symmetric_alldiff_loop, symmetric_alldistinct_loop, symm_alldifferent_loop, symm_alldiff_loop,
  symm_alldistinct_loop

  Words: involution, matching, partial pairing, bye, opponents, swaps, self-inverse permutation,
  symmetric_alldiff_loop, symmetric_alldistinct_loop, symm_alldifferent_loop, symm_alldiff_loop, symm_alldistinct_loop

  Example: symmetric_alldifferent_loop([5, 2, 4, 3, 1])
*/
predicate symmetric_alldifferent_loop(array[int] of var $$A: partner) = catalog_inverses(partner, partner);

test symmetric_alldifferent_loop(array[int] of $$A: partner) = catalog_inverses(partner, partner);
