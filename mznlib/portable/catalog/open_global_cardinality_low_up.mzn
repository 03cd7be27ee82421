include "catalog/support/open_items.mzn";
include "catalog/support/pointers.mzn";

/** @group catalog.sets
  Among the items of \a x whose index is in \a chosen, each of the \a values occurs between \a least and \a most
  times, as those say at the same place.

  Edge cases: Chosen items may take other values too. It is false when \a chosen holds a value that is not an index.

  Restrictions: \a values is not empty and has no repeat. \a least and \a most have its length, and their items are in
  order, between 0 and the length of \a x.

  Words: count limits among the selected, optional items, shift cover, minimum and maximum staffing, quotas on a
  subset

  Example: open_global_cardinality_low_up({1, 2, 4}, [6, 2, 6, 6], [6, 5], [1, 0], [2, 1])
*/
predicate open_global_cardinality_low_up(var set of $$A: chosen, array[int] of var $$B: x, array[int] of $$C: values,
    array[int] of int: least, array[int] of int: most) =
  catalog_open_global_cardinality_low_up_holds(chosen, x, values, least, most);

test open_global_cardinality_low_up(set of $$A: chosen, array[int] of $$B: x, array[int] of $$C: values,
    array[int] of int: least, array[int] of int: most) =
  catalog_open_global_cardinality_low_up_holds(chosen, x, values, least, most);

predicate catalog_open_global_cardinality_low_up_holds(var set of int: chosen, array[int] of var int: x,
    array[int] of int: values, array[int] of int: least, array[int] of int: most) =
  catalog_check_open_global_cardinality_low_up(values, least, most) /\
  let { array[int] of int: lows = array1d(least); array[int] of int: highs = array1d(most) } in
  forall(k in index_set(lows))(
    catalog_check_between("open_global_cardinality_low_up", "VALUES.omax", highs[k], 0, length(x)) /\
    catalog_check_between("open_global_cardinality_low_up", "VALUES.omin", lows[k], 0, highs[k])) /\
  chosen subset index_set(x) /\
  let { array[int] of var int: takers = catalog_chosen_takers(chosen, x, values) } in
  forall(k in index_set(takers))(takers[k] in lows[k]..highs[k]);

test catalog_open_global_cardinality_low_up_holds(set of int: chosen, array[int] of int: x, array[int] of int: values,
    array[int] of int: least, array[int] of int: most) =
  catalog_check_open_global_cardinality_low_up(values, least, most) /\
  let { array[int] of int: lows = array1d(least); array[int] of int: highs = array1d(most) } in
  forall(k in index_set(lows))(
    catalog_check_between("open_global_cardinality_low_up", "VALUES.omax", highs[k], 0, length(x)) /\
    catalog_check_between("open_global_cardinality_low_up", "VALUES.omin", lows[k], 0, highs[k])) /\
  chosen subset index_set(x) /\
  let { array[int] of int: takers = catalog_chosen_takers(chosen, x, values) } in
  forall(k in index_set(takers))(takers[k] in lows[k]..highs[k]);

test catalog_check_open_global_cardinality_low_up(array[int] of int: values, array[int] of int: least,
    array[int] of int: most) =
  catalog_check_length("open_global_cardinality_low_up", "VALUES", length(values), 1) /\
  catalog_check_counted_values("open_global_cardinality_low_up", values) /\
  catalog_check_one_each("open_global_cardinality_low_up", "VALUES.omin", length(least), length(values)) /\
  catalog_check_one_each("open_global_cardinality_low_up", "VALUES.omax", length(most), length(values));
