include "catalog/support/open_items.mzn";
include "catalog/support/pointers.mzn";

/** @group catalog.sets
  Among the items of \a x whose index is in \a chosen, each of the \a values occurs as often as \a times says at the
  same place.

  Edge cases: Chosen items may take other values too. It is false when \a chosen holds a value that is not an index.

  Restrictions: \a values has no repeat, and \a times has its length.

  Also known as: open_gcc, ogcc

  Words: counts among the selected, optional items, shift cover, demand per value, histogram of a subset, open_gcc,
  ogcc

  Example: open_global_cardinality({1, 2, 4}, [6, 2, 6, 6], [6, 5], [2, 0])
*/
predicate open_global_cardinality(var set of $$A: chosen, array[int] of var $$B: x, array[int] of $$C: values,
    array[int] of var int: times) = catalog_open_global_cardinality_holds(chosen, x, values, times);

test open_global_cardinality(set of $$A: chosen, array[int] of $$B: x, array[int] of $$C: values,
    array[int] of int: times) = catalog_open_global_cardinality_holds(chosen, x, values, times);

/** @group catalog.sets
  Returns the \a times for which open_global_cardinality holds, over the index set of \a values. It is undefined when
  \a chosen holds a value that is not an index.
*/
function array[$$K] of var int: open_global_cardinality(var set of $$A: chosen, array[int] of var $$B: x,
    array[$$K] of $$C: values) =
  let {
    constraint catalog_check_counted_values("open_global_cardinality", values);
    constraint chosen subset index_set(x);
  } in array1d(index_set(values), catalog_chosen_takers(chosen, x, values));

function array[$$K] of int: open_global_cardinality(set of $$A: chosen, array[int] of $$B: x,
    array[$$K] of $$C: values) =
  let {
    constraint catalog_check_counted_values("open_global_cardinality", values);
    constraint chosen subset index_set(x);
  } in array1d(index_set(values), catalog_chosen_takers(chosen, x, values));

predicate catalog_open_global_cardinality_holds(var set of int: chosen, array[int] of var int: x,
    array[int] of int: values, array[int] of var int: times) =
  catalog_check_open_global_cardinality(values, times) /\
  chosen subset index_set(x) /\
  let { array[int] of var int: takers = catalog_chosen_takers(chosen, x, values) } in
  forall(k in index_set(takers))(array1d(times)[k] = takers[k]);

test catalog_open_global_cardinality_holds(set of int: chosen, array[int] of int: x, array[int] of int: values,
    array[int] of int: times) =
  catalog_check_open_global_cardinality(values, times) /\
  chosen subset index_set(x) /\
  let { array[int] of int: takers = catalog_chosen_takers(chosen, x, values) } in
  forall(k in index_set(takers))(array1d(times)[k] = takers[k]);

test catalog_check_open_global_cardinality(array[int] of int: values, array[int] of var int: times) =
  catalog_check_counted_values("open_global_cardinality", values) /\
  catalog_check_one_each("open_global_cardinality", "VALUES.noccurrence", length(times), length(values));
