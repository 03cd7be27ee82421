include "catalog/support/uniques.mzn";

/** @group catalog.lookup
  \a value is the distinct value of \a x that has \a rank distinct values above it.

  Edge cases: Rank 0 is the maximum. It is false when \a x has too few distinct values, where the catalog's graph
  gives its least integer.

  Restrictions: \a x is not empty, and \a rank is at least 0 and less than its length.

  Words: second highest, second largest, runner-up, nth largest, order statistic

  Example: max_n(5, 1, [8, 2, 8, 5])
*/
predicate max_n(var int: value, int: rank, array[int] of var int: x) = value = (max_n(rank, x) :: maybe_partial);

test max_n(int: value, int: rank, array[int] of int: x) = value = (max_n(rank, x) :: maybe_partial);

/** @group catalog.lookup
  Returns the \a value for which max_n holds, and is undefined where there is none.
*/
function var int: max_n(int: rank, array[int] of var int: x) =
  let {
    constraint catalog_check_length("max_n", "VARIABLES", length(x), 1);
    constraint catalog_check_between("max_n", "RANK", rank, 0, length(x) - 1);
    constraint catalog_value_count(array1d(x)) > rank;
  } in catalog_ranked_from_top(array1d(x), rank);

function int: max_n(int: rank, array[int] of int: x) =
  let {
    constraint catalog_check_length("max_n", "VARIABLES", length(x), 1);
    constraint catalog_check_between("max_n", "RANK", rank, 0, length(x) - 1);
    constraint catalog_value_count(array1d(x)) > rank;
  } in catalog_ranked_from_top(array1d(x), rank);
