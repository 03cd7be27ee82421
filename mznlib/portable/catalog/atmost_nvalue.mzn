include "catalog/support/values.mzn";

/** @group catalog.distinct
  \a x takes at most \a n distinct values.

  Edge cases: \a n may exceed the length of \a x.

  Also known as: soft_alldiff_max_var, soft_alldifferent_max_var, soft_alldistinct_max_var

  Words: maximum number of different values, few distinct levels, limit the product types, few machines used, few
  colours

  Example: atmost_nvalue(3, [5, 1, 5, 1])
*/
predicate atmost_nvalue(var int: n, array[int] of var int: x) = n >= catalog_distinct(array1d(x));

test atmost_nvalue(int: n, array[int] of int: x) = n >= card({v | v in x});
