include "catalog/support/arguments.mzn";
include "catalog/support/classes.mzn";
include "catalog/support/values.mzn";

/** @group catalog.distinct
  The values that \a x takes fall into maximal ranges with no hole. \a size is the least number of items in one
  range.

  Edge cases: It counts items, so a repeated value counts each time.

  Restrictions: \a x is not empty.

  Words: smallest cluster of values, smallest block of adjacent values

  Example: min_size_set_of_consecutive_var(2, [1, 2, 2, 3, 7, 8])
*/
predicate min_size_set_of_consecutive_var(var int: size, array[int] of var int: x) =
  size = min_size_set_of_consecutive_var(x);

/** @group catalog.distinct
  Returns the \a size for which min_size_set_of_consecutive_var holds.
*/
function var int: min_size_set_of_consecutive_var(array[int] of var int: x) :: promise_total =
  let {
    constraint catalog_check_length("min_size_set_of_consecutive_var", "VARIABLES", length(x), 1);
    var 1..length(x): size = catalog_least_used(catalog_block_sizes(array1d(x)), length(x));
  } in size;

function int: min_size_set_of_consecutive_var(array[int] of int: x) =
  let { constraint catalog_check_length("min_size_set_of_consecutive_var", "VARIABLES", length(x), 1) } in
  min(catalog_block_sizes(array1d(x)));

test min_size_set_of_consecutive_var(int: size, array[int] of int: x) = size = min_size_set_of_consecutive_var(x);
