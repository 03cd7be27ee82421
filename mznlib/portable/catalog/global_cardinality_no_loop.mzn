include "catalog/support/occurrences.mzn";

/** @group catalog.counting
  \a loops items of \a x equal their own index. Among the others, each of the \a values occurs as often as \a counts
  says.

  Edge cases: Items may take values that are not listed.

  Restrictions: \a values is not empty and as long as \a counts, and the values all differ.

  Words: children per parent, in-degree, number of roots, clients per hub, gcc_no_loop

  Example: global_cardinality_no_loop(1, [1, 1, 1, 3], [1, 3], [2, 1])
*/
predicate global_cardinality_no_loop(
    var int: loops, array[int] of var int: x, array[int] of int: values,
    array[int] of var int: counts) =
  loops = (global_cardinality_no_loop(x, values, counts) :: maybe_partial);

test global_cardinality_no_loop(
    int: loops, array[int] of int: x, array[int] of int: values,
    array[int] of int: counts) =
  loops = (global_cardinality_no_loop(x, values, counts) :: maybe_partial);

/** @group catalog.counting
  Returns the \a loops for which global_cardinality_no_loop holds, and is undefined where there is none.
*/
function var int: global_cardinality_no_loop(
    array[int] of var int: x, array[int] of int: values, array[int] of var int: counts) =
  let {
    constraint catalog_check_length("global_cardinality_no_loop", "VALUES", length(values), 1);
    constraint catalog_check_values("global_cardinality_no_loop", values, length(counts));
    constraint array1d(counts) = catalog_times_used_without_loops(x, values);
  } in catalog_loop_count(x);

function int: global_cardinality_no_loop(
    array[int] of int: x, array[int] of int: values, array[int] of int: counts) =
  let {
    constraint catalog_check_length("global_cardinality_no_loop", "VALUES", length(values), 1);
    constraint catalog_check_values("global_cardinality_no_loop", values, length(counts));
    constraint array1d(counts) = catalog_times_used_without_loops(x, values);
  } in catalog_loop_count(x);
