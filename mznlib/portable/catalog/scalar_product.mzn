include "catalog/support/arguments.mzn";

/** @group catalog.aggregates
  The sum of the items of \a x, each times its \a weight, stands in the relation \a ctr to \a total.

  Edge cases: The sum over empty arrays is 0. Weights may be 0 or negative.

  Restrictions: \a weight and \a x have the same length, and \a ctr is "=", "!=", "<", "<=", ">" or ">=".

  Words: weighted sum, dot product, budget, total cost, knapsack, capacity, equation, linear, sum_weight, weightedSum

  Example: scalar_product([2, -1, 4], [5, 3, 1], "=", 11)
*/
predicate scalar_product(array[int] of int: weight, array[int] of var int: x, string: ctr, var int: total) =
  catalog_check_same_length("scalar_product", length(weight), length(x)) /\
  catalog_check_comparison("scalar_product", "CTR", ctr) /\
  let { array[int] of int: w = array1d(weight); array[int] of var int: y = array1d(x) } in
  catalog_compare(sum(i in index_set(y))(w[i] * y[i]), catalog_code(ctr), total);

test scalar_product(array[int] of int: weight, array[int] of int: x, string: ctr, int: total) =
  catalog_check_same_length("scalar_product", length(weight), length(x)) /\
  catalog_check_comparison("scalar_product", "CTR", ctr) /\
  let { array[int] of int: w = array1d(weight); array[int] of int: y = array1d(x) } in
  catalog_compare(sum(i in index_set(y))(w[i] * y[i]), catalog_code(ctr), total);
