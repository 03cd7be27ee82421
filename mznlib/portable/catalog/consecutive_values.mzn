include "catalog/support/values.mzn";

/** @group catalog.distinct
  The values that \a x takes form a range with no hole.

  Edge cases: Values may repeat. It holds for an empty array.

  Words: no holes in the values, contiguous values, no gaps in the numbering

  Example: consecutive_values([3, 5, 4, 3])
*/
predicate consecutive_values(array[int] of var int: x) =
  if length(x) = 0 then true else max(x) - min(x) = catalog_distinct(array1d(x)) - 1 endif;

test consecutive_values(array[int] of int: x) =
  if length(x) = 0 then true else max(x) - min(x) = card({v | v in x}) - 1 endif;
