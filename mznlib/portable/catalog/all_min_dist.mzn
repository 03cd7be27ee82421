include "disjunctive.mzn";
include "catalog/support/arguments.mzn";

/** @group catalog.distinct
  Any two items of \a x differ by at least \a distance.

  Edge cases: It holds with fewer than two items.

  Restrictions: \a distance is at least 1.

  Also known as: minimum_distance, inter_distance

  Words: minimum separation, minimum spacing, minimum distance between events, far apart, headway, safety distance,
  runway landings, frequency assignment, spread out

  Example: all_min_dist(3, [7, 0, 12, 3])
*/
predicate all_min_dist(int: distance, array[int] of var int: x) =
  catalog_check_at_least("all_min_dist", "MINDIST", distance, 1) /\
  if length(x) < 2 then true else disjunctive(array1d(x), [distance | v in x]) endif;

test all_min_dist(int: distance, array[int] of int: x) =
  catalog_check_at_least("all_min_dist", "MINDIST", distance, 1) /\
  let { array[int] of int: xs = array1d(x) } in
  forall(i, j in index_set(xs) where i < j)(abs(xs[i] - xs[j]) >= distance);
