include "catalog/support/classes.mzn";
include "catalog/support/fixed.mzn";

/** @group catalog.counting
  \a n is how often the rarest of \a values occurs in \a x.

  Edge cases: It is 0 when one of \a values does not occur, and the length of \a x when \a values is empty.

  Words: each value at least so often, minimum coverage, least used value, minimum staffing

  Example: cardinality_atleast(1, [2, 5, 2, 9], {2, 5})
*/
predicate cardinality_atleast(var int: n, array[int] of var int: x, set of int: values) =
  n = cardinality_atleast(x, values);

/** @group catalog.counting
  Returns the \a n for which cardinality_atleast holds.
*/
function var int: cardinality_atleast(array[int] of var int: x, set of int: values) :: promise_total =
  if card(values) > length(x) then 0
  elseif card(values) = 0 then length(x)
  else min(catalog_counts_of(array1d(x), values)) endif;

function int: cardinality_atleast(array[int] of int: x, set of int: values) =
  if card(values) > length(x) then 0
  else catalog_min_or([sum(v in x)(v = u) | u in values], length(x)) endif;

test cardinality_atleast(int: n, array[int] of int: x, set of int: values) = n = cardinality_atleast(x, values);
