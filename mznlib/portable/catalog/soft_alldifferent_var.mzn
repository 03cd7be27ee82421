include "catalog/support/values.mzn";

/** @group catalog.soft
  Changing at most \a n items of \a x can make all items distinct.

  Edge cases: \a n is an upper bound, so minimise it to get the number. The new values need not be in the
  domains.

  Also known as: soft_alldiff_var, soft_alldistinct_var, soft_alldiff_min_var, soft_alldifferent_min_var,
  soft_alldistinct_min_var

  Words: almost all different, few duplicates, few exceptions, repairs

  Example: soft_alldifferent_var(2, [4, 4, 1, 4, 2])
*/
predicate soft_alldifferent_var(var int: n, array[int] of var int: x) =
  n >= length(x) - catalog_distinct(array1d(x));

test soft_alldifferent_var(int: n, array[int] of int: x) = n >= length(x) - card({v | v in x});
