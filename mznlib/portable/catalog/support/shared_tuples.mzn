% Tuples that several rows share. The values of a row are distinct, so a row holds a tuple at most once.

include "catalog/support/pointers.mzn";
include "catalog/support/vectors.mzn";

test catalog_check_tuple_size(string: name, int: k, array[int, int] of var int: rows) =
  catalog_check_vectors(name, "VECTORS", rows, 1) /\
  catalog_check(2 <= k /\ k < card(index_set_2of2(rows)), name,
    "K must be at least 2 and less than the length of a row, \(card(index_set_2of2(rows))), but is \(k)");

predicate catalog_no_row_repeats(array[int, int] of var int: rows) =
  forall(r in index_set_1of2(rows))(catalog_unrepeated(catalog_vector(rows, r)));

test catalog_no_row_repeats(array[int, int] of int: rows) =
  forall(r in index_set_1of2(rows))(catalog_unrepeated(catalog_vector(rows, r)));

function array[int] of set of int: catalog_subsets(set of int: items, int: k) =
  if k = 0 then [1..0]
  elseif card(items) < k then [1..0 | none in 1..0]
  else
    let { set of int: rest = items diff {max(items)} } in
    catalog_subsets(rest, k) ++ [part union {max(items)} | part in catalog_subsets(rest, k - 1)]
  endif;

% found[s, c] says that later row s has feature c of this row. Returns the most rows that have all features of a choice.
function var int: catalog_most_shared(array[int, int] of var bool: found, array[int] of set of int: choices)
    :: promise_total = 1 + max(choice in choices)(sum(s in index_set_1of2(found))(forall(c in choice)(found[s, c])));

function int: catalog_most_shared(array[int, int] of bool: found, array[int] of set of int: choices) =
  1 + max(choice in choices)(sum(s in index_set_1of2(found))(forall(c in choice)(found[s, c])));

% The most rows that have k values in common.
function var int: catalog_most_shared_subset(int: k, array[int, int] of var int: rows) :: promise_total =
  let {
    int: last = max(index_set_1of2(rows));
    set of int: columns = index_set_2of2(rows);
    array[int] of set of int: choices =
      if card(index_set_1of2(rows)) > 1 then catalog_subsets(columns, k) else [columns] endif;
  } in
  max([1] ++
    [ catalog_most_shared(
        array2d(r + 1..last, columns, [exists(d in columns)(rows[r, c] = rows[s, d]) | s in r + 1..last, c in columns]),
        choices)
    | r in index_set_1of2(rows) where r < last]);

function int: catalog_most_shared_subset(int: k, array[int, int] of int: rows) =
  let {
    int: last = max(index_set_1of2(rows));
    set of int: columns = index_set_2of2(rows);
    array[int] of set of int: choices =
      if card(index_set_1of2(rows)) > 1 then catalog_subsets(columns, k) else [columns] endif;
  } in
  max([1] ++
    [ catalog_most_shared(
        array2d(r + 1..last, columns, [exists(d in columns)(rows[r, c] = rows[s, d]) | s in r + 1..last, c in columns]),
        choices)
    | r in index_set_1of2(rows) where r < last]);

% The most rows that have a window of k values in common, in either direction. Among distinct values, a row has a window
% exactly when it has each pair of neighbours in it.
function var int: catalog_most_shared_window(int: k, array[int, int] of var int: rows) :: promise_total =
  let {
    int: last = max(index_set_1of2(rows));
    set of int: pairs = min(index_set_2of2(rows))..max(index_set_2of2(rows)) - 1;
  } in
  max([1] ++
    [ catalog_most_shared(
        array2d(r + 1..last, pairs,
          [ exists(d in pairs, turn in 0..1)(rows[r, c] = rows[s, d + turn] /\ rows[r, c + 1] = rows[s, d + 1 - turn])
          | s in r + 1..last, c in pairs]),
        [c..c + k - 2 | c in pairs where c + k - 2 in pairs])
    | r in index_set_1of2(rows) where r < last]);

function int: catalog_most_shared_window(int: k, array[int, int] of int: rows) =
  let {
    int: last = max(index_set_1of2(rows));
    set of int: pairs = min(index_set_2of2(rows))..max(index_set_2of2(rows)) - 1;
  } in
  max([1] ++
    [ catalog_most_shared(
        array2d(r + 1..last, pairs,
          [ exists(d in pairs, turn in 0..1)(rows[r, c] = rows[s, d + turn] /\ rows[r, c + 1] = rows[s, d + 1 - turn])
          | s in r + 1..last, c in pairs]),
        [c..c + k - 2 | c in pairs where c + k - 2 in pairs])
    | r in index_set_1of2(rows) where r < last]);
