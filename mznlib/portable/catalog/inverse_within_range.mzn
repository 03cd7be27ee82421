include "inverse_in_range.mzn";

/** @group catalog.permutations
  Where an item of \a x is an index of \a y, the item of \a y there points back at it, and the same holds from \a y to
  \a x.

  Edge cases: A value that is not an index of the other array is free, and may repeat. The arrays may differ in
  length.

  Also known as: inverse_in_range, inverse_range

  Words: partial matching, partial assignment, unassigned, channelling, dual model, workers and jobs,
  inverse_in_range, inverse_range

  Example: inverse_within_range([3, 0, 1, 0], [3, 7, 1])
*/
predicate inverse_within_range(array[int] of var $$A: x, array[int] of var $$B: y) =
  catalog_inverse_within_range_holds(x, y);

test inverse_within_range(array[int] of $$A: x, array[int] of $$B: y) = catalog_inverse_within_range_holds(x, y);

predicate catalog_inverse_within_range_holds(array[int] of var int: x, array[int] of var int: y) =
  if not (catalog_all_open(x) /\ catalog_all_open(y)) then catalog_point_back(x, y)
  elseif mzn_in_root_context(true) then inverse_in_range(x, y)
  else catalog_point_back(x, y) endif;

test catalog_inverse_within_range_holds(array[int] of int: x, array[int] of int: y) =
  forall(i in index_set(x), j in index_set(y))(x[i] = j <-> y[j] = i);

% The standard decomposition needs bounds, and warns of a fixed value that is not an index.
test catalog_all_open(array[int] of var int: x) = length(x) > 0 /\ forall(v in x)(has_bounds(v) /\ not is_fixed(v));

predicate catalog_point_back(array[int] of var int: x, array[int] of var int: y) =
  forall(i in index_set(x), j in index_set(y))(x[i] = j <-> y[j] = i);
