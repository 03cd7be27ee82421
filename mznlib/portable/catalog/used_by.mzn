include "catalog/support/arguments.mzn";
include "catalog/support/values.mzn";

/** @group catalog.pairs
  Each value occurs in \a x at least as often as in \a y.

  Edge cases: It holds when \a y is empty.

  Restrictions: \a x is at least as long as \a y.

  Words: sub-multiset, supply covers demand, included with multiplicity, enough of each

  Example: used_by([1, 4, 1, 2], [1, 2, 1])
*/
predicate used_by(array[int] of var int: x, array[int] of var int: y) =
  catalog_check_length("used_by", "VARIABLES1", length(x), length(y)) /\ catalog_covers(array1d(x), array1d(y));

test used_by(array[int] of int: x, array[int] of int: y) =
  catalog_check_length("used_by", "VARIABLES1", length(x), length(y)) /\
  forall(v in y)(sum(u in x)(u = v) >= sum(u in y)(u = v));
