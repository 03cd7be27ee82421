include "catalog/support/arguments.mzn";
include "catalog/support/classes.mzn";
include "catalog/support/fixed.mzn";

/** @group catalog.counting
  \a n is how often the most frequent value of \a x occurs.

  Restrictions: \a x is not empty.

  Words: most frequent value, mode, maximum occurrences, busiest, maximum repetitions, most common value

  Example: max_nvalue(3, [4, 1, 4, 7, 4, 1])
*/
predicate max_nvalue(var int: n, array[int] of var int: x) = n = max_nvalue(x);

/** @group catalog.counting
  Returns the \a n for which max_nvalue holds.
*/
function var int: max_nvalue(array[int] of var int: x) :: promise_total =
  let {
    constraint catalog_check_length("max_nvalue", "VARIABLES", length(x), 1);
    var 1..length(x): n = max(catalog_class_sizes(array1d(x)));
  } in n;

function int: max_nvalue(array[int] of int: x) =
  let { constraint catalog_check_length("max_nvalue", "VARIABLES", length(x), 1) } in
  max(catalog_occurrences(array1d(x)));

test max_nvalue(int: n, array[int] of int: x) = n = max_nvalue(x);
