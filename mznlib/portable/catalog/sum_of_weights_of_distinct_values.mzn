include "catalog/support/occurrences.mzn";
include "catalog/support/uniques.mzn";

/** @group catalog.distinct
  Each item of \a x is one of the \a values, and \a total is the sum of the \a weights of the values in use.

  Edge cases: A value is paid for once, however often it occurs.

  Restrictions: \a values is not empty and as long as \a weights, the values all differ, and no weight is negative.

  Words: fixed charge, opening cost, facility location, cost of the machines used, setup cost per product, swdv

  Example: sum_of_weights_of_distinct_values([3, 8, 3], [3, 5, 8], [10, 20, 40], 50)
*/
predicate sum_of_weights_of_distinct_values(
    array[int] of var int: x, array[int] of int: values, array[int] of int: weights, var int: total) =
  total = (sum_of_weights_of_distinct_values(x, values, weights) :: maybe_partial);

test sum_of_weights_of_distinct_values(
    array[int] of int: x, array[int] of int: values, array[int] of int: weights, int: total) =
  total = (sum_of_weights_of_distinct_values(x, values, weights) :: maybe_partial);

/** @group catalog.distinct
  Returns the \a total for which sum_of_weights_of_distinct_values holds, and is undefined where there is none.
*/
function var int: sum_of_weights_of_distinct_values(
    array[int] of var int: x, array[int] of int: values, array[int] of int: weights) =
  let {
    constraint catalog_check_length("sum_of_weights_of_distinct_values", "VALUES", length(values), 1);
    constraint catalog_check_values("sum_of_weights_of_distinct_values", values, length(weights));
    constraint catalog_check_at_least("sum_of_weights_of_distinct_values", "VALUES.weight", min(weights), 0);
    constraint catalog_all_listed(x, values);
  } in catalog_weight_in_use(x, array1d(values), array1d(weights));

function int: sum_of_weights_of_distinct_values(
    array[int] of int: x, array[int] of int: values, array[int] of int: weights) =
  let {
    constraint catalog_check_length("sum_of_weights_of_distinct_values", "VALUES", length(values), 1);
    constraint catalog_check_values("sum_of_weights_of_distinct_values", values, length(weights));
    constraint catalog_check_at_least("sum_of_weights_of_distinct_values", "VALUES.weight", min(weights), 0);
    constraint catalog_all_listed(x, values);
  } in catalog_weight_in_use(x, array1d(values), array1d(weights));
