include "catalog/support/open_items.mzn";

/** @group catalog.sets
  At least \a n of the items of \a x whose index is in \a chosen equal \a value.

  Edge cases: It is false when \a chosen holds a value that is not an index.

  Restrictions: \a n is between 0 and the length of \a x.

  Words: minimum cover among the selected, optional items, minimum staffing, quota, count on a subset

  Example: open_atleast({1, 3, 4}, 2, [6, 6, 6, 5], 6)
*/
predicate open_atleast(var set of $$A: chosen, int: n, array[int] of var $$B: x, $$C: value) =
  catalog_open_atleast_holds(chosen, n, x, value);

test open_atleast(set of $$A: chosen, int: n, array[int] of $$B: x, $$C: value) =
  catalog_open_atleast_holds(chosen, n, x, value);

predicate catalog_open_atleast_holds(var set of int: chosen, int: n, array[int] of var int: x, int: value) =
  catalog_check_between("open_atleast", "N", n, 0, length(x)) /\
  chosen subset index_set(x) /\ catalog_chosen_among(chosen, x, {value}) >= n;

test catalog_open_atleast_holds(set of int: chosen, int: n, array[int] of int: x, int: value) =
  catalog_check_between("open_atleast", "N", n, 0, length(x)) /\
  chosen subset index_set(x) /\ catalog_chosen_among(chosen, x, {value}) >= n;
