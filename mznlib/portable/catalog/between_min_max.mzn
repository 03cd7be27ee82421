include "catalog/support/arguments.mzn";

/** @group catalog.bounds
  \a value lies between the least and the greatest item of \a x.

  Edge cases: Both ends are included, and \a value need not occur in \a x.

  Restrictions: \a x is not empty.

  Words: within the range of the items, between smallest and largest

  Example: between_min_max(4, [7, 2, 6])
*/
predicate between_min_max(var int: value, array[int] of var int: x) =
  catalog_check_length("between_min_max", "VARIABLES", length(x), 1) /\ min(x) <= value /\ value <= max(x);

test between_min_max(int: value, array[int] of int: x) =
  catalog_check_length("between_min_max", "VARIABLES", length(x), 1) /\ min(x) <= value /\ value <= max(x);
