include "catalog/support/entries.mzn";

/** @group catalog.lookup
  \a value is at most the item of \a entries at \a index.

  Edge cases: It is false if \a index is not an index of \a entries.

  Restrictions: \a entries is not empty.

  Other forms: The catalog's \a index and \a value are arrays of one item; plain numbers work too.

  Words: look-up, capacity that depends on a choice, upper bound from a table, limit by machine

  Example: element_lesseq([2], [25], [10, 30, 20])
*/
predicate element_lesseq(array[int] of var int: index, array[int] of var int: value, array[int] of int: entries) =
  catalog_check_one_item("element_lesseq", [length(index), length(value)]) /\
  element_lesseq(array1d(index)[1], array1d(value)[1], entries);

test element_lesseq(array[int] of int: index, array[int] of int: value, array[int] of int: entries) =
  catalog_check_one_item("element_lesseq", [length(index), length(value)]) /\
  element_lesseq(array1d(index)[1], array1d(value)[1], entries);

predicate element_lesseq(var int: index, var int: value, array[int] of int: entries) =
  catalog_check_length("element_lesseq", "TABLE", length(entries), 1) /\ index in index_set(entries) /\
  value <= catalog_entry(entries, index);

test element_lesseq(int: index, int: value, array[int] of int: entries) =
  catalog_check_length("element_lesseq", "TABLE", length(entries), 1) /\ index in index_set(entries) /\
  value <= catalog_entry(entries, index);
