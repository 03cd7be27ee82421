include "catalog/support/arguments.mzn";

/** @group catalog.distinct
  \a x takes at least two distinct values.

  Restrictions: \a x has at least two items.

  Words: not constant, at least two different values, not all the same

  Example: not_all_equal([4, 4, 1, 4])
*/
predicate not_all_equal(array[int] of var int: x) =
  catalog_check_length("not_all_equal", "VARIABLES", length(x), 2) /\
  let { array[int] of var int: xs = array1d(x) } in exists(i in 2..length(xs))(xs[i - 1] != xs[i]);

test not_all_equal(array[int] of int: x) =
  catalog_check_length("not_all_equal", "VARIABLES", length(x), 2) /\ card({v | v in x}) > 1;
