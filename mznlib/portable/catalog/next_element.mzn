include "catalog/support/entries.mzn";

/** @group catalog.lookup
  \a index is the first position after \a threshold at which \a entries holds \a value.

  Edge cases: It is false if there is no such position. \a threshold may lie before the first index.

  Restrictions: \a entries is not empty.

  Words: next occurrence, next day off, next visit, next maintenance, first match after

  Example: next_element(2, 4, [6, 6, 1, 6, 6], 6)
*/
predicate next_element(var int: threshold, var int: index, array[int] of var int: entries, var int: value) =
  catalog_check_length("next_element", "TABLE", length(entries), 1) /\ threshold < index /\
  catalog_is_entry(entries, index, value) /\
  forall(k in index_set(entries))(threshold >= k \/ index <= k \/ entries[k] != value);

test next_element(int: threshold, int: index, array[int] of int: entries, int: value) =
  catalog_check_length("next_element", "TABLE", length(entries), 1) /\ threshold < index /\
  catalog_is_entry(entries, index, value) /\
  forall(k in index_set(entries))(threshold >= k \/ index <= k \/ entries[k] != value);

/** @group catalog.lookup
  Returns the \a index for which next_element holds, and is undefined where there is none.
*/
function var int: next_element(var int: threshold, array[int] of var int: entries, var int: value) =
  let {
    constraint catalog_check_length("next_element", "TABLE", length(entries), 1);
    var int: index = catalog_next_position(threshold, entries, value);
    constraint index in index_set(entries);
  } in catalog_nearest(index, index_set(entries));

function int: next_element(int: threshold, array[int] of int: entries, int: value) =
  let {
    constraint catalog_check_length("next_element", "TABLE", length(entries), 1);
    int: index = catalog_next_position(threshold, entries, value);
    constraint index in index_set(entries);
  } in catalog_nearest(index, index_set(entries));
