include "all_different.mzn";

/** @group catalog.distinct
  The items of \a x are distinct and form a range with no hole.

  Edge cases: It holds for an empty array.

  Words: distinct and contiguous values, adjacent seats, consecutive slots

  Example: alldifferent_consecutive_values([6, 4, 7, 5])
*/
predicate alldifferent_consecutive_values(array[int] of var int: x) =
  if length(x) = 0 then true else all_different(x) /\ max(x) - min(x) = length(x) - 1 endif;

test alldifferent_consecutive_values(array[int] of int: x) =
  if length(x) = 0 then true else card({v | v in x}) = length(x) /\ max(x) - min(x) = length(x) - 1 endif;
