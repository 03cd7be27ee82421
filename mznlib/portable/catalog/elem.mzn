include "catalog/support/entries.mzn";

/** @group catalog.lookup
  \a value is the item of \a entries at \a index.

  Edge cases: It is false if \a index is not an index of \a entries.

  Restrictions: \a entries is not empty.

  Other forms: The catalog's \a index and \a value are arrays of one item; plain numbers work too.

  Words: look-up, element, array access, indexing, item at a position, nth, array

  Example: elem([2], [30], [10, 30, 20])
*/
predicate elem(array[int] of var int: index, array[int] of var int: value, array[int] of var int: entries) =
  catalog_check_one_item("elem", [length(index), length(value)]) /\
  elem(array1d(index)[1], array1d(value)[1], entries);

test elem(array[int] of int: index, array[int] of int: value, array[int] of int: entries) =
  catalog_check_one_item("elem", [length(index), length(value)]) /\
  elem(array1d(index)[1], array1d(value)[1], entries);

predicate elem(var int: index, var int: value, array[int] of var int: entries) =
  value = (elem(index, entries) :: maybe_partial);

test elem(int: index, int: value, array[int] of int: entries) = value = (elem(index, entries) :: maybe_partial);

/** @group catalog.lookup
  Returns the \a value for which elem holds, and is undefined where there is none.
*/
function var int: elem(var int: index, array[int] of var int: entries) =
  let {
    constraint catalog_check_length("elem", "TABLE", length(entries), 1);
    constraint index in index_set(entries);
  } in catalog_entry(entries, index);

function int: elem(int: index, array[int] of int: entries) =
  let {
    constraint catalog_check_length("elem", "TABLE", length(entries), 1);
    constraint index in index_set(entries);
  } in catalog_entry(entries, index);
