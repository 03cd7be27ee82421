include "catalog/support/bags.mzn";
include "catalog/support/occurrences.mzn";

/** @group catalog.bags
  \a y is a rearrangement of \a x, and each of the \a values occurs in \a x between its \a low and its \a up times.

  Edge cases: Items may take values that are not listed. One sentence of the catalog forbids that, but its symmetries,
  its graph and its code all allow it. It holds when all arrays are empty.

  Restrictions: \a x and \a y have the same length. The values all differ, and each has a \a low and an \a up with 0
  <= \a low <= \a up <= the length of \a x.

  Words: pair doctors with nurses, same cover in two teams, minimum and maximum staffing

  Example: same_and_global_cardinality_low_up([4, 9, 4], [9, 4, 4], [4, 9], [1, 1], [2, 3])
*/
predicate same_and_global_cardinality_low_up(
    array[int] of var int: x, array[int] of var int: y, array[int] of int: values, array[int] of int: low,
    array[int] of int: up) =
  catalog_check_same_length("same_and_global_cardinality_low_up", length(x), length(y)) /\
  catalog_check_quotas("same_and_global_cardinality_low_up", values, low, up, length(x)) /\
  catalog_supplies(array1d(x), array1d(y)) /\ catalog_within_quotas(catalog_times_used(x, values), low, up);

test same_and_global_cardinality_low_up(
    array[int] of int: x, array[int] of int: y, array[int] of int: values, array[int] of int: low,
    array[int] of int: up) =
  catalog_check_same_length("same_and_global_cardinality_low_up", length(x), length(y)) /\
  catalog_check_quotas("same_and_global_cardinality_low_up", values, low, up, length(x)) /\
  catalog_supplies(array1d(x), array1d(y)) /\ catalog_within_quotas(catalog_times_used(x, values), low, up);
