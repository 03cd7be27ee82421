include "catalog/support/entries.mzn";

/** @group catalog.lookup
  \a index is a position of a greatest item of \a x.

  Edge cases: Any of several equal items will do, so there is no function form. The standard arg_max takes the first.

  Restrictions: \a x is not empty.

  Words: argmax, position of the maximum, time of the peak, busiest, bottleneck

  Example: max_index(3, [8, 2, 8])
*/
predicate max_index(var int: index, array[int] of var int: x) =
  catalog_check_length("max_index", "VARIABLES", length(x), 1) /\ catalog_is_entry(x, index, max(x));

test max_index(int: index, array[int] of int: x) =
  catalog_check_length("max_index", "VARIABLES", length(x), 1) /\ catalog_is_entry(x, index, max(x));
