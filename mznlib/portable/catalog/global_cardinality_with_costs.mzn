include "catalog/support/assignments.mzn";

/** @group catalog.counting
  Each of the \a values occurs in \a x as often as \a counts says. \a total is the sum of the \a costs, which have a
  row for each item and a column for each value.

  Edge cases: An item that is not listed has no cost and makes it false, although the catalog's graph allows it.

  Restrictions: \a values is not empty and as long as \a counts, the values all differ, and \a costs has the size
  stated.

  Words: assignment with costs, shift cover with preferences, transportation, cheapest staffing, gccc, cost_gcc

  Example: global_cardinality_with_costs([5, 9, 5], [5, 9], [2, 1], [| 1, 4 | 3, 2 | 6, 0 |], 9)
*/
predicate global_cardinality_with_costs(
    array[int] of var int: x, array[int] of int: values, array[int] of var int: counts,
    array[int, int] of int: costs, var int: total) =
  total = (global_cardinality_with_costs(x, values, counts, costs) :: maybe_partial);

test global_cardinality_with_costs(
    array[int] of int: x, array[int] of int: values, array[int] of int: counts,
    array[int, int] of int: costs, int: total) =
  total = (global_cardinality_with_costs(x, values, counts, costs) :: maybe_partial);

/** @group catalog.counting
  Returns the \a total for which global_cardinality_with_costs holds, and is undefined where there is none.
*/
function var int: global_cardinality_with_costs(
    array[int] of var int: x, array[int] of int: values, array[int] of var int: counts,
    array[int, int] of int: costs) =
  let {
    constraint catalog_check_length("global_cardinality_with_costs", "VALUES", length(values), 1);
    constraint catalog_check_values("global_cardinality_with_costs", values, length(counts));
    constraint catalog_check_costs("global_cardinality_with_costs", costs, length(x), length(values));
    constraint catalog_all_listed(x, values) /\ array1d(counts) = catalog_times_used(x, values);
    constraint sum(counts) = length(x);
  } in catalog_assignment_cost(catalog_places_of(x, values), costs);

function int: global_cardinality_with_costs(
    array[int] of int: x, array[int] of int: values, array[int] of int: counts,
    array[int, int] of int: costs) =
  let {
    constraint catalog_check_length("global_cardinality_with_costs", "VALUES", length(values), 1);
    constraint catalog_check_values("global_cardinality_with_costs", values, length(counts));
    constraint catalog_check_costs("global_cardinality_with_costs", costs, length(x), length(values));
    constraint catalog_all_listed(x, values) /\ array1d(counts) = catalog_times_used(x, values);
    constraint sum(counts) = length(x);
  } in catalog_assignment_cost(catalog_places_of(x, values), costs);
