include "catalog/support/extremes.mzn";

/** @group catalog.lookup
  \a value is the least item of \a x among those for which \a chosen is 1.

  Edge cases: It is false if nothing is chosen, or if an item of \a chosen is neither 0 nor 1. \a chosen may be
  Booleans.

  Restrictions: \a x and \a chosen have the same length and are not empty.

  Words: conditional minimum, earliest start of optional tasks, lowest among the selected, cheapest open site

  Example: open_minimum(6, [9, 6, 4], [1, 1, 0])
*/
predicate open_minimum(var int: value, array[int] of var int: x, array[int] of var int: chosen) =
  value = (open_minimum(x, chosen) :: maybe_partial);

test open_minimum(int: value, array[int] of int: x, array[int] of int: chosen) =
  value = (open_minimum(x, chosen) :: maybe_partial);

/** @group catalog.lookup
  Returns the \a value for which open_minimum holds, and is undefined where there is none.
*/
function var int: open_minimum(array[int] of var int: x, array[int] of var int: chosen) =
  let {
    constraint catalog_check_length("open_minimum", "VARIABLES", length(x), 1);
    constraint catalog_check_same_length("open_minimum", length(x), length(chosen));
    constraint catalog_some_chosen(chosen);
  } in catalog_least_chosen(array1d(x), array1d(chosen));

function int: open_minimum(array[int] of int: x, array[int] of int: chosen) =
  let {
    constraint catalog_check_length("open_minimum", "VARIABLES", length(x), 1);
    constraint catalog_check_same_length("open_minimum", length(x), length(chosen));
    constraint catalog_some_chosen(chosen);
  } in catalog_least_chosen(array1d(x), array1d(chosen));
