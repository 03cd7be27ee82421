include "catalog/support/fixed.mzn";
include "catalog/support/values.mzn";

/** @group catalog.counting
  \a n is how often the most frequent of \a values occurs in \a x.

  Edge cases: It is 0 when none of \a values occurs.

  Words: each value at most so often, maximum load, most used value, capacity for each value, each value appears at most
  twice

  Example: cardinality_atmost(2, [2, 9, 2, 9, 9, 5], {2, 5})
*/
predicate cardinality_atmost(var int: n, array[int] of var int: x, set of int: values) =
  n = cardinality_atmost(x, values);

/** @group catalog.counting
  Returns the \a n for which cardinality_atmost holds.
*/
function var int: cardinality_atmost(array[int] of var int: x, set of int: values) :: promise_total =
  catalog_most_frequent(array1d(x), values);

function int: cardinality_atmost(array[int] of int: x, set of int: values) =
  catalog_max_or(catalog_occurrences([v | v in x where v in values]), 0);

test cardinality_atmost(int: n, array[int] of int: x, set of int: values) = n = cardinality_atmost(x, values);
