include "catalog/support/bags.mzn";

/** @group catalog.counting
  \a n is the number of items of \a x that equal some item of \a values.

  Edge cases: Repeats in \a values count once. It is 0 if either array is empty.

  Words: count in a chosen set, customers served by open sites, covered items, variable set of values

  Example: among_var(3, [2, 6, 2, 9], [9, 2, 9])
*/
predicate among_var(var int: n, array[int] of var int: x, array[int] of var int: values) = n = among_var(x, values);

test among_var(int: n, array[int] of int: x, array[int] of int: values) = n = among_var(x, values);

/** @group catalog.counting
  Returns the \a n for which among_var holds.
*/
function var int: among_var(array[int] of var int: x, array[int] of var int: values) :: promise_total =
  catalog_found_count(array1d(x), array1d(values));

function int: among_var(array[int] of int: x, array[int] of int: values) =
  catalog_found_count(array1d(x), array1d(values));
