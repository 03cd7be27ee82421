include "catalog/support/arguments.mzn";
include "catalog/support/fixed.mzn";

/** @group catalog.widths
  Some two consecutive turns of \a x are at most \a distance apart. A turn is placed at the first item that
  moves in the new direction.

  Edge cases: This bounds the smallest distance from above, and does not keep turns apart. With fewer than two
  turns the smallest distance is the length of \a x.

  Restrictions: \a distance is between 0 and the length of \a x.

  Words: time between reversals, distance between turning points, quick changes of direction, time between a peak and a
  valley

  Example: min_dist_between_inflexion(2, [1, 3, 5, 4, 2, 3, 3, 6])
  Marked: 4, 6 (the turns)
*/
predicate min_dist_between_inflexion(int: distance, array[int] of var int: x) =
  catalog_check_between("min_dist_between_inflexion", "MINDIST", distance, 0, length(x)) /\
  if length(x) = 0 then true else fzn_min_dist_between_inflexion(distance, array1d(x)) endif;

test min_dist_between_inflexion(int: distance, array[int] of int: x) =
  catalog_check_between("min_dist_between_inflexion", "MINDIST", distance, 0, length(x)) /\
  let { array[int] of set of int: leg = catalog_legs(array1d(x)) } in
  distance = length(x) \/ exists(k in 3..length(leg))(min(leg[k]) - min(leg[k - 1]) <= distance);

% Decomposition
include "catalog/support/shapes.mzn";

predicate fzn_min_dist_between_inflexion(int: distance, array[int] of var int: x) =
  if distance = length(x) then true else exists(close in catalog_close_turns(x, distance))(close) endif;

predicate fzn_min_dist_between_inflexion_reif(int: distance, array[int] of var int: x, var bool: b) =
  b <-> if distance = length(x) then true else exists(close in catalog_close_turns(x, distance))(close) endif;
