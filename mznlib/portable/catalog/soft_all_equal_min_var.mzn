include "catalog/max_nvalue.mzn";

/** @group catalog.soft
  Changing at most \a n items of \a x can make all items equal.

  Edge cases: \a n is an upper bound, so minimise it to get the number.

  Words: nearly constant, almost all equal, mostly the same shift, few exceptions, consistency

  Example: soft_all_equal_min_var(2, [4, 4, 1, 4, 2])
*/
predicate soft_all_equal_min_var(var int: n, array[int] of var int: x) =
  n >= length(x) - if length(x) = 0 then 0 else max_nvalue(x) endif;

test soft_all_equal_min_var(int: n, array[int] of int: x) =
  n >= length(x) - if length(x) = 0 then 0 else max_nvalue(x) endif;
