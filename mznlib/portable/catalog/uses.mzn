include "catalog/support/bags.mzn";

/** @group catalog.bags
  Every value of \a y occurs in \a x.

  Edge cases: How often does not matter, so \a y may be the longer one.

  Restrictions: \a x is not empty, unless \a y is too.

  Words: subset of values, only open sites, chosen from a list, every shift has a supervisor, covered

  Example: uses([4, 9, 1], [9, 9, 4, 9])
*/
predicate uses(array[int] of var int: x, array[int] of var int: y) =
  catalog_check_length("uses", "VARIABLES1", length(x), min(1, length(y))) /\
  forall(catalog_found(array1d(y), array1d(x)));

test uses(array[int] of int: x, array[int] of int: y) =
  catalog_check_length("uses", "VARIABLES1", length(x), min(1, length(y))) /\
  forall(catalog_found(array1d(y), array1d(x)));
