include "catalog/support/stages.mzn";

/** @group catalog.lookup
  \a value is the item of \a entries for the interval \a low[k]..\a up[k] that holds \a index.

  Edge cases: It is false if \a index is in no interval. The catalog's text has the intervals follow each other
  directly, but its restrictions do not, so gaps are allowed, and of two that overlap the first counts. Two intervals
  may have the same entry.

  Restrictions: The three arrays have the same length and are not empty. No interval is empty, and \a low is strictly
  increasing.

  Other forms: The catalog's \a index and \a value are arrays of one item; plain numbers work too.

  Words: step function, piecewise constant, tariff bands, time-of-use price, quantity discount, brackets, tiers,
  stage_elem

  Example: stage_element([9], [31], [0, 7, 22], [6, 21, 23], [12, 31, 12])
*/
predicate stage_element(
    array[int] of var int: index, array[int] of var int: value, array[int] of int: low, array[int] of int: up,
    array[int] of int: entries) =
  catalog_check_one_item("stage_element", [length(index), length(value)]) /\
  stage_element(array1d(index)[1], array1d(value)[1], low, up, entries);

test stage_element(
    array[int] of int: index, array[int] of int: value, array[int] of int: low, array[int] of int: up,
    array[int] of int: entries) =
  catalog_check_one_item("stage_element", [length(index), length(value)]) /\
  stage_element(array1d(index)[1], array1d(value)[1], low, up, entries);

predicate stage_element(
    var int: index, var int: value, array[int] of int: low, array[int] of int: up,
    array[int] of int: entries) =
  value = (stage_element(index, low, up, entries) :: maybe_partial);

test stage_element(
    int: index, int: value, array[int] of int: low, array[int] of int: up,
    array[int] of int: entries) =
  value = (stage_element(index, low, up, entries) :: maybe_partial);

/** @group catalog.lookup
  Returns the \a value for which stage_element holds, and is undefined where there is none.
*/
function var int: stage_element(
    var int: index, array[int] of int: low, array[int] of int: up, array[int] of int: entries) =
  let {
    constraint catalog_check_stages("stage_element", low, up, entries);
    constraint catalog_in(index, catalog_union(low, up));
  } in catalog_stage_value(index, array1d(low), array1d(up), array1d(entries));

function int: stage_element(
    int: index, array[int] of int: low, array[int] of int: up, array[int] of int: entries) =
  let {
    constraint catalog_check_stages("stage_element", low, up, entries);
    constraint catalog_in(index, catalog_union(low, up));
  } in catalog_stage_value(index, array1d(low), array1d(up), array1d(entries));
