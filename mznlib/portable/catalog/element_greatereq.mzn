include "catalog/support/entries.mzn";

/** @group catalog.lookup
  \a value is at least the item of \a entries at \a index.

  Edge cases: It is false if \a index is not an index of \a entries.

  Restrictions: \a entries is not empty.

  Other forms: The catalog's \a index and \a value are arrays of one item; plain numbers work too.

  Words: look-up, minimum that depends on a choice, lower bound from a table, required level, duration by mode

  Example: element_greatereq([3], [25], [10, 30, 20])
*/
predicate element_greatereq(array[int] of var int: index, array[int] of var int: value, array[int] of int: entries) =
  catalog_check_one_item("element_greatereq", [length(index), length(value)]) /\
  element_greatereq(array1d(index)[1], array1d(value)[1], entries);

test element_greatereq(array[int] of int: index, array[int] of int: value, array[int] of int: entries) =
  catalog_check_one_item("element_greatereq", [length(index), length(value)]) /\
  element_greatereq(array1d(index)[1], array1d(value)[1], entries);

predicate element_greatereq(var int: index, var int: value, array[int] of int: entries) =
  catalog_check_length("element_greatereq", "TABLE", length(entries), 1) /\ index in index_set(entries) /\
  value >= catalog_entry(entries, index);

test element_greatereq(int: index, int: value, array[int] of int: entries) =
  catalog_check_length("element_greatereq", "TABLE", length(entries), 1) /\ index in index_set(entries) /\
  value >= catalog_entry(entries, index);
