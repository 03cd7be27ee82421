include "catalog/support/assignments.mzn";
include "catalog/support/uniques.mzn";

/** @group catalog.distinct
  The items of \a x are different column indices of \a costs, and \a total is the sum of the cost in that column of
  each row.

  Edge cases: Despite the name, \a total is the cost of this assignment, which need not be the cheapest. Costs may be
  negative.

  Restrictions: \a x is not empty, and \a costs has as many rows and as many columns as \a x has items.

  Words: assignment problem, matching with costs, workers to jobs, tour length, minimum_weight_alldiff,
  minimum_weight_alldistinct, min_weight_alldiff, min_weight_alldifferent, min_weight_alldistinct

  Example: minimum_weight_alldifferent([2, 1], [| 8, 3 | 4, 9 |], 7)
*/
predicate minimum_weight_alldifferent(array[int] of var int: x, array[int, int] of int: costs, var int: total) =
  total = (minimum_weight_alldifferent(x, costs) :: maybe_partial);

test minimum_weight_alldifferent(array[int] of int: x, array[int, int] of int: costs, int: total) =
  total = (minimum_weight_alldifferent(x, costs) :: maybe_partial);

/** @group catalog.distinct
  Returns the \a total for which minimum_weight_alldifferent holds, and is undefined where there is none.
*/
function var int: minimum_weight_alldifferent(array[int] of var int: x, array[int, int] of int: costs) =
  let {
    constraint catalog_check_length("minimum_weight_alldifferent", "VARIABLES", length(x), 1);
    constraint catalog_check_costs("minimum_weight_alldifferent", costs, length(x), length(x));
    constraint forall(v in x)(v in index_set_2of2(costs)) /\ catalog_unique(x);
  } in catalog_assignment_cost([v - min(index_set_2of2(costs)) + 1 | v in x], costs);

function int: minimum_weight_alldifferent(array[int] of int: x, array[int, int] of int: costs) =
  let {
    constraint catalog_check_length("minimum_weight_alldifferent", "VARIABLES", length(x), 1);
    constraint catalog_check_costs("minimum_weight_alldifferent", costs, length(x), length(x));
    constraint forall(v in x)(v in index_set_2of2(costs)) /\ catalog_unique(x);
  } in catalog_assignment_cost([v - min(index_set_2of2(costs)) + 1 | v in x], costs);
