include "catalog/support/arguments.mzn";
include "catalog/support/classes.mzn";
include "catalog/support/fixed.mzn";

/** @group catalog.counting
  \a n is how often the rarest value of \a x occurs.

  Edge cases: Only values that occur count, so it is never 0.

  Restrictions: \a x is not empty.

  Words: rarest value, minimum occurrences, least frequent, minimum batch size

  Example: min_nvalue(2, [4, 1, 4, 4, 1])
*/
predicate min_nvalue(var int: n, array[int] of var int: x) = n = min_nvalue(x);

/** @group catalog.counting
  Returns the \a n for which min_nvalue holds.
*/
function var int: min_nvalue(array[int] of var int: x) :: promise_total =
  let {
    constraint catalog_check_length("min_nvalue", "VARIABLES", length(x), 1);
    var 1..length(x): n = catalog_least_used(catalog_class_sizes(array1d(x)), length(x));
  } in n;

function int: min_nvalue(array[int] of int: x) =
  let { constraint catalog_check_length("min_nvalue", "VARIABLES", length(x), 1) } in
  min(catalog_occurrences(array1d(x)));

test min_nvalue(int: n, array[int] of int: x) = n = min_nvalue(x);
