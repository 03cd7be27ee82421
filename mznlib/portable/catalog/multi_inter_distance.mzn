include "catalog/support/spacing.mzn";

/** @group catalog.distinct
  At most \a limit items of \a x lie within any \a width consecutive values.

  Edge cases: Equal items each count. Items that are exactly \a width apart are never in one such stretch.

  Restrictions: \a limit and \a width are at least 1.

  Words: rate limit, starts per rolling hour, runway separation, equal tasks on parallel machines, staggered startups,
  multi_all_min_distance, multi_all_min_dist, sliding_atmost, atmost_sliding

  Example: multi_inter_distance([0, 3, 5, 8], 2, 5)
*/
predicate multi_inter_distance(array[int] of var int: x, int: limit, int: width) =
  catalog_check_at_least("multi_inter_distance", "LIMIT", limit, 1) /\
  catalog_check_at_least("multi_inter_distance", "DIST", width, 1) /\ catalog_spaced(array1d(x), limit, width);

test multi_inter_distance(array[int] of int: x, int: limit, int: width) =
  catalog_check_at_least("multi_inter_distance", "LIMIT", limit, 1) /\
  catalog_check_at_least("multi_inter_distance", "DIST", width, 1) /\ catalog_spaced(array1d(x), limit, width);
