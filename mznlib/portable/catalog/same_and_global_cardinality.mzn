include "catalog/support/bags.mzn";
include "catalog/support/occurrences.mzn";

/** @group catalog.bags
  \a y is a rearrangement of \a x, and each of the \a values occurs in \a x as often as \a counts says.

  Edge cases: Items may take values that are not listed. One sentence of the catalog forbids that, but its symmetries,
  its graph and its code all allow it.

  Restrictions: \a x and \a y have the same length, and so have \a values and \a counts. The values all differ.

  Words: pair doctors with nurses, same cover in two teams, matching counts, sgcc, same_gcc, same_and_gcc, swc,
  same_with_cardinalities

  Example: same_and_global_cardinality([4, 9, 4], [9, 4, 4], [4, 6, 9], [2, 0, 1])
*/
predicate same_and_global_cardinality(
    array[int] of var int: x, array[int] of var int: y, array[int] of int: values, array[int] of var int: counts) =
  catalog_check_same_length("same_and_global_cardinality", length(x), length(y)) /\
  catalog_check_values("same_and_global_cardinality", values, length(counts)) /\
  catalog_supplies(array1d(x), array1d(y)) /\ array1d(counts) = catalog_times_used(x, values);

test same_and_global_cardinality(
    array[int] of int: x, array[int] of int: y, array[int] of int: values, array[int] of int: counts) =
  catalog_check_same_length("same_and_global_cardinality", length(x), length(y)) /\
  catalog_check_values("same_and_global_cardinality", values, length(counts)) /\
  catalog_supplies(array1d(x), array1d(y)) /\ array1d(counts) = catalog_times_used(x, values);

/** @group catalog.bags
  Returns the \a counts for which same_and_global_cardinality holds, and is undefined where there is none.
*/
function array[int] of var int: same_and_global_cardinality(
    array[int] of var int: x, array[int] of var int: y, array[int] of int: values) =
  let {
    constraint same_and_global_cardinality(x, y, values, catalog_times_used(x, values));
  } in array1d(index_set(values), catalog_times_used(x, values));

function array[int] of int: same_and_global_cardinality(
    array[int] of int: x, array[int] of int: y, array[int] of int: values) =
  let {
    constraint same_and_global_cardinality(x, y, values, catalog_times_used(x, values));
  } in array1d(index_set(values), catalog_times_used(x, values));
