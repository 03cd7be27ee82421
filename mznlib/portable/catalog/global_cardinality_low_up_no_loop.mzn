include "catalog/support/occurrences.mzn";

/** @group catalog.counting
  Between \a min_loops and \a max_loops items of \a x equal their own index. Among the others, each of the \a values
  occurs between its \a low and its \a up times.

  Edge cases: Items may take values that are not listed.

  Restrictions: \a min_loops and \a max_loops are in order, between 0 and the length of \a x. \a values is not empty.
  The values all differ, and each has a \a low and an \a up with 0 <= \a low <= \a up <= the length of \a x.

  Words: children per parent, in-degree, number of roots, clients per hub, gcc_low_up_no_loop

  Example: global_cardinality_low_up_no_loop(1, 2, [1, 1, 1, 3], [1, 3], [2, 0], [2, 1])
*/
predicate global_cardinality_low_up_no_loop(
    int: min_loops, int: max_loops, array[int] of var int: x, array[int] of int: values, array[int] of int: low,
    array[int] of int: up) =
  catalog_check_at_least("global_cardinality_low_up_no_loop", "MINLOOP", min_loops, 0) /\
  catalog_check_between("global_cardinality_low_up_no_loop", "MAXLOOP", max_loops, min_loops, length(x)) /\
  catalog_check_length("global_cardinality_low_up_no_loop", "VALUES", length(values), 1) /\
  catalog_check_quotas("global_cardinality_low_up_no_loop", values, low, up, length(x)) /\
  catalog_loop_count(x) in min_loops..max_loops /\
  catalog_within_quotas(catalog_times_used_without_loops(x, values), low, up);

test global_cardinality_low_up_no_loop(
    int: min_loops, int: max_loops, array[int] of int: x, array[int] of int: values, array[int] of int: low,
    array[int] of int: up) =
  catalog_check_at_least("global_cardinality_low_up_no_loop", "MINLOOP", min_loops, 0) /\
  catalog_check_between("global_cardinality_low_up_no_loop", "MAXLOOP", max_loops, min_loops, length(x)) /\
  catalog_check_length("global_cardinality_low_up_no_loop", "VALUES", length(values), 1) /\
  catalog_check_quotas("global_cardinality_low_up_no_loop", values, low, up, length(x)) /\
  catalog_loop_count(x) in min_loops..max_loops /\
  catalog_within_quotas(catalog_times_used_without_loops(x, values), low, up);
