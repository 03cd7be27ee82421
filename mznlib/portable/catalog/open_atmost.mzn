include "catalog/support/open_items.mzn";

/** @group catalog.sets
  At most \a n of the items of \a x whose index is in \a chosen equal \a value.

  Edge cases: It is false when \a chosen holds a value that is not an index.

  Restrictions: \a n is not negative.

  Words: limit among the selected, optional items, capacity, maximum staffing, count on a subset

  Example: open_atmost({2, 4}, 1, [6, 6, 6, 5], 6)
*/
predicate open_atmost(var set of $$A: chosen, int: n, array[int] of var $$B: x, $$C: value) =
  catalog_open_atmost_holds(chosen, n, x, value);

test open_atmost(set of $$A: chosen, int: n, array[int] of $$B: x, $$C: value) =
  catalog_open_atmost_holds(chosen, n, x, value);

predicate catalog_open_atmost_holds(var set of int: chosen, int: n, array[int] of var int: x, int: value) =
  catalog_check_at_least("open_atmost", "N", n, 0) /\
  chosen subset index_set(x) /\ catalog_chosen_among(chosen, x, {value}) <= n;

test catalog_open_atmost_holds(set of int: chosen, int: n, array[int] of int: x, int: value) =
  catalog_check_at_least("open_atmost", "N", n, 0) /\
  chosen subset index_set(x) /\ catalog_chosen_among(chosen, x, {value}) <= n;
