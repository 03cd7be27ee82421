include "catalog/support/extremes.mzn";

/** @group catalog.lookup
  \a x is strictly increasing, and \a next is its first item above \a threshold.

  Edge cases: It is false if no item is above \a threshold.

  Restrictions: \a x is not empty.

  Words: next departure, next event, next larger size, successor in a sorted list, round up to a level

  Example: next_greater_element(10, 15, [5, 10, 15, 30])
*/
predicate next_greater_element(var int: threshold, var int: next, array[int] of var int: x) =
  next = (next_greater_element(threshold, x) :: maybe_partial);

test next_greater_element(int: threshold, int: next, array[int] of int: x) =
  next = (next_greater_element(threshold, x) :: maybe_partial);

/** @group catalog.lookup
  Returns the \a next for which next_greater_element holds, and is undefined where there is none.
*/
function var int: next_greater_element(var int: threshold, array[int] of var int: x) =
  let {
    constraint catalog_check_length("next_greater_element", "VARIABLES", length(x), 1);
    constraint forall(i in 2..length(x))(array1d(x)[i - 1] < array1d(x)[i]) /\ threshold < array1d(x)[length(x)];
  } in catalog_least_above(array1d(x), threshold);

function int: next_greater_element(int: threshold, array[int] of int: x) =
  let {
    constraint catalog_check_length("next_greater_element", "VARIABLES", length(x), 1);
    constraint forall(i in 2..length(x))(array1d(x)[i - 1] < array1d(x)[i]) /\ threshold < array1d(x)[length(x)];
  } in catalog_least_above(array1d(x), threshold);
