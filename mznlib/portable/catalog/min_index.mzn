include "catalog/support/entries.mzn";

/** @group catalog.lookup
  \a index is a position of a least item of \a x.

  Edge cases: Any of several equal items will do, so there is no function form. The standard arg_min takes the first.

  Restrictions: \a x is not empty.

  Words: argmin, position of the minimum, cheapest, least loaded, earliest

  Example: min_index(2, [8, 2, 5])
*/
predicate min_index(var int: index, array[int] of var int: x) =
  catalog_check_length("min_index", "VARIABLES", length(x), 1) /\ catalog_is_entry(x, index, min(x));

test min_index(int: index, array[int] of int: x) =
  catalog_check_length("min_index", "VARIABLES", length(x), 1) /\ catalog_is_entry(x, index, min(x));
