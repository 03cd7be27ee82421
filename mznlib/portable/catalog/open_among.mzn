include "catalog/support/open_items.mzn";

/** @group catalog.sets
  \a n of the items of \a x whose index is in \a chosen take one of the \a values.

  Edge cases: It is false when \a chosen holds a value that is not an index.

  Words: count among the selected, optional items, active tasks only, skill mix of a team, count on a subset

  Example: open_among({1, 2, 4}, 2, [6, 2, 6, 5], {5, 6})
*/
predicate open_among(var set of $$A: chosen, var int: n, array[int] of var $$B: x, set of $$C: values) =
  catalog_open_among_holds(chosen, n, x, values);

test open_among(set of $$A: chosen, int: n, array[int] of $$B: x, set of $$C: values) =
  catalog_open_among_holds(chosen, n, x, values);

/** @group catalog.sets
  Returns the \a n for which open_among holds, and is undefined when \a chosen holds a value that is not an index.
*/
function var int: open_among(var set of $$A: chosen, array[int] of var $$B: x, set of $$C: values) =
  let { constraint chosen subset index_set(x) } in catalog_chosen_among(chosen, x, values);

function int: open_among(set of $$A: chosen, array[int] of $$B: x, set of $$C: values) =
  let { constraint chosen subset index_set(x) } in catalog_chosen_among(chosen, x, values);

predicate catalog_open_among_holds(var set of int: chosen, var int: n, array[int] of var int: x, set of int: values) =
  chosen subset index_set(x) /\ n = catalog_chosen_among(chosen, x, values);

test catalog_open_among_holds(set of int: chosen, int: n, array[int] of int: x, set of int: values) =
  chosen subset index_set(x) /\ n = catalog_chosen_among(chosen, x, values);
