include "catalog/support/bags.mzn";
include "catalog/support/residues.mzn";

/** @group catalog.bags
  \a changes is the least number of items to change so that each interval k * \a size..(k + 1) * \a size - 1 holds at
  least as many items of \a x as of \a y.

  Edge cases: \a changes is that number exactly, not a bound on it. The intervals go on below 0, so -1 and 0 are never
  together, although the catalog's graph joins them.

  Restrictions: \a y is no longer than \a x. \a size is at least 1.

  Words: unmet demand, shortage, uncovered shifts, missing stock, per day, per period, time buckets,
  soft_used_by_interval

  Example: soft_used_by_interval_var(1, [1, 2, 28], [22, 22], 10)
*/
predicate soft_used_by_interval_var(var int: changes, array[int] of var int: x, array[int] of var int: y, int: size) =
  changes = soft_used_by_interval_var(x, y, size);

test soft_used_by_interval_var(int: changes, array[int] of int: x, array[int] of int: y, int: size) =
  changes = soft_used_by_interval_var(x, y, size);

/** @group catalog.bags
  Returns the \a changes for which soft_used_by_interval_var holds.
*/
function var int: soft_used_by_interval_var(
    array[int] of var int: x, array[int] of var int: y, int: size) :: promise_total =
  let {
    constraint catalog_check_no_longer("soft_used_by_interval_var", length(x), length(y));
    constraint catalog_check_at_least("soft_used_by_interval_var", "SIZE_INTERVAL", size, 1);
  } in catalog_unmatched(catalog_quotients(x, size), catalog_quotients(y, size));

function int: soft_used_by_interval_var(array[int] of int: x, array[int] of int: y, int: size) =
  let {
    constraint catalog_check_no_longer("soft_used_by_interval_var", length(x), length(y));
    constraint catalog_check_at_least("soft_used_by_interval_var", "SIZE_INTERVAL", size, 1);
  } in catalog_unmatched(catalog_quotients(x, size), catalog_quotients(y, size));
