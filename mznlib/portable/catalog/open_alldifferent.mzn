include "catalog/support/pointers.mzn";

/** @group catalog.sets
  The items of \a x whose index is in \a chosen are all different.

  Edge cases: The other items are free. It is false when \a chosen holds a value that is not an index.

  Also known as: open_alldiff, open_alldistinct, open_distinct

  Words: optional items, distinct among the selected, active tasks only, all different on a subset, no clash,
  open_alldiff, open_alldistinct, open_distinct

  Example: open_alldifferent({1, 2, 4}, [6, 2, 6, 5])
*/
predicate open_alldifferent(var set of $$A: chosen, array[int] of var $$B: x) =
  catalog_open_alldifferent_holds(chosen, x);

test open_alldifferent(set of $$A: chosen, array[int] of $$B: x) = catalog_open_alldifferent_holds(chosen, x);

predicate catalog_open_alldifferent_holds(var set of int: chosen, array[int] of var int: x) =
  chosen subset index_set(x) /\
  if not catalog_bounded(x) then catalog_chosen_pairs_differ(chosen, x)
  elseif mzn_in_root_context(true) then
    % Each item that is left out stands aside on a value of its own.
    catalog_unrepeated(
      [if i in chosen then x[i] else lb_array(x) - 1 - i + min(index_set(x)) endif | i in index_set(x)])
  else catalog_chosen_pairs_differ(chosen, x) endif;

test catalog_open_alldifferent_holds(set of int: chosen, array[int] of int: x) =
  chosen subset index_set(x) /\ catalog_unrepeated([x[i] | i in chosen intersect index_set(x)]);

predicate catalog_chosen_pairs_differ(var set of int: chosen, array[int] of var int: x) =
  forall(i, j in index_set(x) where i < j)(i in chosen /\ j in chosen -> x[i] != x[j]);
