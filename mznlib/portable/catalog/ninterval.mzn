include "catalog/support/residues.mzn";
include "catalog/support/uniques.mzn";

/** @group catalog.distinct
  \a n is the number of intervals k * \a size..(k + 1) * \a size - 1 that hold an item of \a x.

  Edge cases: The intervals go on below 0, so -1 and 0 are never together, although the catalog's graph joins them. An
  empty array gives 0.

  Restrictions: \a size is at least 1.

  Words: days used, weeks worked, periods with activity, buckets, pages touched

  Example: ninterval(3, [0, 23, 24, -1], 24)
*/
predicate ninterval(var int: n, array[int] of var int: x, int: size) = n = ninterval(x, size);

test ninterval(int: n, array[int] of int: x, int: size) = n = ninterval(x, size);

/** @group catalog.distinct
  Returns the \a n for which ninterval holds.
*/
function var int: ninterval(array[int] of var int: x, int: size) :: promise_total =
  let { constraint catalog_check_at_least("ninterval", "SIZE_INTERVAL", size, 1) } in
  catalog_value_count(catalog_quotients(x, size));

function int: ninterval(array[int] of int: x, int: size) =
  let { constraint catalog_check_at_least("ninterval", "SIZE_INTERVAL", size, 1) } in
  catalog_value_count(catalog_quotients(x, size));
