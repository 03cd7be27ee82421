include "catalog/support/arguments.mzn";
include "catalog/support/values.mzn";

/** @group catalog.picking
  \a value is the first item of \a x that is not 0.

  Edge cases: It is false when all items are 0.

  Restrictions: \a x is not empty.

  Also known as: first_value_diff_from_0, first_value_different_from_0

  Words: first non-zero value, first shift worked, first active item

  Example: first_value_diff_0(-3, [0, 0, -3, 0, 5])
*/
predicate first_value_diff_0(var int: value, array[int] of var int: x) = value = first_value_diff_0(x);

/** @group catalog.picking
  Returns the \a value for which first_value_diff_0 holds, and is undefined where there is none.
*/
function var int: first_value_diff_0(array[int] of var int: x) =
  let {
    constraint catalog_check_length("first_value_diff_0", "VARIABLES", length(x), 1);
    constraint exists(v in x)(v != 0);
  } in catalog_first_nonzero(array1d(x));

function int: first_value_diff_0(array[int] of int: x) =
  let {
    constraint catalog_check_length("first_value_diff_0", "VARIABLES", length(x), 1);
    constraint exists(v in x)(v != 0);
  } in [v | v in x where v != 0][1];

test first_value_diff_0(int: value, array[int] of int: x) =
  catalog_check_length("first_value_diff_0", "VARIABLES", length(x), 1) /\
  if exists(v in x)(v != 0) then value = first_value_diff_0(x) else false endif;
