include "catalog/support/arguments.mzn";
include "catalog/support/values.mzn";

/** @group catalog.distinct
  The values that \a x takes fall into maximal ranges with no hole. \a size is the greatest number of items in
  one range.

  Edge cases: It counts items, so a repeated value counts each time.

  Restrictions: \a x is not empty.

  Words: largest cluster of values, largest block of adjacent values

  Example: max_size_set_of_consecutive_var(4, [1, 2, 2, 3, 7, 8])
*/
predicate max_size_set_of_consecutive_var(var int: size, array[int] of var int: x) =
  size = max_size_set_of_consecutive_var(x);

/** @group catalog.distinct
  Returns the \a size for which max_size_set_of_consecutive_var holds.
*/
function var int: max_size_set_of_consecutive_var(array[int] of var int: x) :: promise_total =
  let {
    constraint catalog_check_length("max_size_set_of_consecutive_var", "VARIABLES", length(x), 1);
    var 1..length(x): size = max(catalog_block_sizes(array1d(x)));
  } in size;

function int: max_size_set_of_consecutive_var(array[int] of int: x) =
  let { constraint catalog_check_length("max_size_set_of_consecutive_var", "VARIABLES", length(x), 1) } in
  max(catalog_block_sizes(array1d(x)));

test max_size_set_of_consecutive_var(int: size, array[int] of int: x) = size = max_size_set_of_consecutive_var(x);
