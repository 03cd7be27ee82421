include "catalog/support/arguments.mzn";
include "catalog/support/values.mzn";

/** @group catalog.picking
  \a value is the distinct value of \a x that has \a rank distinct values below it.

  Edge cases: Rank 0 is the minimum. It is false when \a x has too few distinct values.

  Restrictions: \a x is not empty, and \a rank is at least 0 and less than its length.

  Words: second smallest, kth smallest, order statistic, rank, median, percentile

  Example: min_n(5, 1, [2, 8, 2, 5])
*/
predicate min_n(var int: value, int: rank, array[int] of var int: x) = value = min_n(rank, x);

/** @group catalog.picking
  Returns the \a value for which min_n holds, and is undefined where there is none.
*/
function var int: min_n(int: rank, array[int] of var int: x) =
  let {
    constraint catalog_check_min_n(rank, x);
    constraint catalog_distinct(array1d(x)) > rank;
  } in catalog_ranked(array1d(x), rank);

function int: min_n(int: rank, array[int] of int: x) =
  let {
    constraint catalog_check_min_n(rank, x);
    constraint card({v | v in x}) > rank;
  } in [u | u in {v | v in x}][rank + 1];

test min_n(int: value, int: rank, array[int] of int: x) =
  catalog_check_min_n(rank, x) /\ if card({v | v in x}) > rank then value = min_n(rank, x) else false endif;

test catalog_check_min_n(int: rank, array[int] of var int: x) =
  catalog_check_length("min_n", "VARIABLES", length(x), 1) /\
  catalog_check_between("min_n", "RANK", rank, 0, length(x) - 1);
