include "catalog/support/agreements.mzn";

/** @group catalog.counting
  \a n is the number of items of \a x that take a value in their own set of \a bad.

  Edge cases: An item with an empty set never counts. \a n may also be a variable.

  Restrictions: \a x and \a bad have the same length, and a fixed \a n is between 0 and that length.

  Words: unwanted shifts, violated preferences, denied requests, limited discrepancy search, bad values

  Example: discrepancy([2, 7, 4], [{1, 2}, {}, 3..6], 2)
*/
predicate discrepancy(array[int] of var int: x, array[int] of set of int: bad, int: n) =
  catalog_check_between("discrepancy", "K", n, 0, length(x)) /\ n = discrepancy(x, bad);

test discrepancy(array[int] of int: x, array[int] of set of int: bad, int: n) =
  catalog_check_between("discrepancy", "K", n, 0, length(x)) /\ n = discrepancy(x, bad);

predicate discrepancy(array[int] of var int: x, array[int] of set of int: bad, var int: n) = n = discrepancy(x, bad);

/** @group catalog.counting
  Returns the \a n for which discrepancy holds.
*/
function var int: discrepancy(array[int] of var int: x, array[int] of set of int: bad) :: promise_total =
  let { constraint catalog_check_same_length("discrepancy", length(x), length(bad)) } in
  catalog_hits(array1d(x), array1d(bad));

function int: discrepancy(array[int] of int: x, array[int] of set of int: bad) =
  let { constraint catalog_check_same_length("discrepancy", length(x), length(bad)) } in
  catalog_hits(array1d(x), array1d(bad));
