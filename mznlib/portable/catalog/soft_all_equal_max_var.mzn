include "catalog/max_nvalue.mzn";

/** @group catalog.soft
  At least \a n items of \a x would have to change to make all items equal.

  Edge cases: A negative \a n makes it false.

  Words: far from constant, soft all equal, disagreement

  Example: soft_all_equal_max_var(1, [4, 4, 1, 4, 2])
*/
predicate soft_all_equal_max_var(var int: n, array[int] of var int: x) =
  0 <= n /\ n <= length(x) - if length(x) = 0 then 0 else max_nvalue(x) endif;

test soft_all_equal_max_var(int: n, array[int] of int: x) =
  0 <= n /\ n <= length(x) - if length(x) = 0 then 0 else max_nvalue(x) endif;
