include "catalog/support/arguments.mzn";
include "catalog/support/values.mzn";

/** @group catalog.distinct
  The values that \a x takes fall into maximal ranges with no hole. \a n is the number of ranges.

  Restrictions: \a x is not empty.

  Words: number of clusters of values, fragmentation, blocks of adjacent values

  Example: nset_of_consecutive_values(2, [1, 2, 2, 3, 7, 8])
*/
predicate nset_of_consecutive_values(var int: n, array[int] of var int: x) = n = nset_of_consecutive_values(x);

/** @group catalog.distinct
  Returns the \a n for which nset_of_consecutive_values holds.
*/
function var int: nset_of_consecutive_values(array[int] of var int: x) :: promise_total =
  let {
    constraint catalog_check_length("nset_of_consecutive_values", "VARIABLES", length(x), 1);
    var 1..length(x): n = sum(size in catalog_block_sizes(array1d(x)))(size > 0);
  } in n;

function int: nset_of_consecutive_values(array[int] of int: x) =
  let { constraint catalog_check_length("nset_of_consecutive_values", "VARIABLES", length(x), 1) } in
  length(catalog_block_sizes(array1d(x)));

test nset_of_consecutive_values(int: n, array[int] of int: x) = n = nset_of_consecutive_values(x);
