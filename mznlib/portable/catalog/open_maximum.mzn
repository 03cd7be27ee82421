include "catalog/support/extremes.mzn";

/** @group catalog.lookup
  \a value is the greatest item of \a x among those for which \a chosen is 1.

  Edge cases: It is false if nothing is chosen, or if an item of \a chosen is neither 0 nor 1. \a chosen may be
  Booleans.

  Restrictions: \a x and \a chosen have the same length and are not empty.

  Words: conditional maximum, makespan of optional tasks, highest among the selected, marginal price of running units

  Example: open_maximum(6, [9, 6, 4], [0, 1, 1])
*/
predicate open_maximum(var int: value, array[int] of var int: x, array[int] of var int: chosen) =
  value = (open_maximum(x, chosen) :: maybe_partial);

test open_maximum(int: value, array[int] of int: x, array[int] of int: chosen) =
  value = (open_maximum(x, chosen) :: maybe_partial);

/** @group catalog.lookup
  Returns the \a value for which open_maximum holds, and is undefined where there is none.
*/
function var int: open_maximum(array[int] of var int: x, array[int] of var int: chosen) =
  let {
    constraint catalog_check_length("open_maximum", "VARIABLES", length(x), 1);
    constraint catalog_check_same_length("open_maximum", length(x), length(chosen));
    constraint catalog_some_chosen(chosen);
  } in catalog_greatest_chosen(array1d(x), array1d(chosen));

function int: open_maximum(array[int] of int: x, array[int] of int: chosen) =
  let {
    constraint catalog_check_length("open_maximum", "VARIABLES", length(x), 1);
    constraint catalog_check_same_length("open_maximum", length(x), length(chosen));
    constraint catalog_some_chosen(chosen);
  } in catalog_greatest_chosen(array1d(x), array1d(chosen));
