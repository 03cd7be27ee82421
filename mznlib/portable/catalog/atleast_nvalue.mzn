include "catalog/support/values.mzn";

/** @group catalog.distinct
  \a x takes at least \a n distinct values.

  Edge cases: A negative \a n makes it false.

  Also known as: k_diff

  Words: minimum number of different values, diversity, variety

  Example: atleast_nvalue(2, [5, 1, 5, 8])
*/
predicate atleast_nvalue(var int: n, array[int] of var int: x) = 0 <= n /\ n <= catalog_distinct(array1d(x));

test atleast_nvalue(int: n, array[int] of int: x) = 0 <= n /\ n <= card({v | v in x});
