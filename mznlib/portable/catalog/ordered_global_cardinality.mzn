include "catalog/support/occurrences.mzn";

/** @group catalog.counting
  For each of the \a values, at most its \a up items of \a x take that value or a later one of the list.

  Edge cases: Items that are not listed never count, although the catalog's graph counts any greater value.

  Restrictions: \a values is strictly increasing, not empty and as long as \a up. Each \a up is between 0 and the
  length of \a x.

  Words: nested quotas, limit by severity, penalty levels, few high values, skill levels, ordered_gcc

  Example: ordered_global_cardinality([1, 3, 1, 2], [1, 2, 3], [4, 2, 1])
*/
predicate ordered_global_cardinality(array[int] of var int: x, array[int] of int: values, array[int] of int: up) =
  catalog_check_length("ordered_global_cardinality", "VALUES", length(values), 1) /\
  catalog_check_quotas("ordered_global_cardinality", values, [0 | u in up], up, length(x)) /\
  catalog_check(array1d(values) = sort(array1d(values)), "ordered_global_cardinality", "VALUES must be increasing") /\
  let { array[int] of var int: times = catalog_times_used(x, values) } in
  forall(k in index_set(times))(sum(j in k..length(times))(times[j]) <= array1d(up)[k]);

test ordered_global_cardinality(array[int] of int: x, array[int] of int: values, array[int] of int: up) =
  catalog_check_length("ordered_global_cardinality", "VALUES", length(values), 1) /\
  catalog_check_quotas("ordered_global_cardinality", values, [0 | u in up], up, length(x)) /\
  catalog_check(array1d(values) = sort(array1d(values)), "ordered_global_cardinality", "VALUES must be increasing") /\
  let { array[int] of int: times = catalog_times_used(x, values) } in
  forall(k in index_set(times))(sum(j in k..length(times))(times[j]) <= array1d(up)[k]);
