include "catalog/support/patterns.mzn";

/** @group catalog.windows
  The values of the runs of equal items in \a x follow the \a patterns: if a row has k items, the values of every k
  runs in succession are a row.

  Edge cases: With fewer than k runs it holds whatever their values, as the catalog's text says; its automaton wants
  them to start a row. The runs do not wrap around. For a ring, append enough of the first items to hold k - 1
  changes.

  Restrictions: There is at least one row, of at least two items. They are at least 0, and neighbours in a row differ.

  Words: shift succession, forward rotation, allowed transitions, forbidden shift sequence, order of shifts, rest after
  nights, changeover rules, roster, nurse rostering, roster rules, shift scheduling, forbidden transitions, rest between
  shifts, quick return, shift sequences

  Example: pattern([1, 1, 0, 2, 2, 2, 0, 0, 1], [| 1, 0, 2 | 0, 2, 0 | 2, 0, 1 |])
*/
predicate pattern(array[int] of var int: x, array[int, int] of int: patterns) =
  catalog_check_patterns(patterns) /\
  if length(x) < card(index_set_2of2(patterns)) then true
  else fzn_pattern(array1d(x), card(index_set_2of2(patterns)), array1d(patterns)) endif;

test pattern(array[int] of int: x, array[int, int] of int: patterns) =
  catalog_check_patterns(patterns) /\
  let {
    array[int] of int: xs = array1d(x);
    array[int] of int: kind = [xs[i] | i in index_set(xs) where i = 1 \/ xs[i] != xs[max(1, i - 1)]];
    int: width = card(index_set_2of2(patterns));
  } in
  forall(i in 0..length(kind) - width)(
    exists(row in 0..length(patterns) div width - 1)(
      forall(d in 1..width)(kind[i + d] = array1d(patterns)[row * width + d])));

% Decomposition
include "catalog/support/patterns.mzn";

predicate fzn_pattern(array[int] of var int: x, int: width, array[int] of int: cells) =
  catalog_patterns(x, array2d(1..length(cells) div width, 1..width, cells));

predicate fzn_pattern_reif(array[int] of var int: x, int: width, array[int] of int: cells, var bool: b) =
  b <-> catalog_patterns_by_match(x, array2d(1..length(cells) div width, 1..width, cells));
