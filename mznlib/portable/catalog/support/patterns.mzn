% The successions of runs that a table allows. Arrays are 1-based.

include "catalog/support/counters.mzn";
include "catalog/support/letters.mzn";

test catalog_check_patterns(array[int, int] of int: rows) =
  catalog_check_length("pattern", "PATTERNS", card(index_set_1of2(rows)), 1) /\
  catalog_check_length("pattern", "each row of PATTERNS", card(index_set_2of2(rows)), 2) /\
  catalog_check_at_least("pattern", "each item of PATTERNS", min(array1d(rows)), 0) /\
  catalog_check(
    forall(r in index_set_1of2(rows), c in index_set_2of2(rows) where c - 1 in index_set_2of2(rows))(
      rows[r, c - 1] != rows[r, c]),
    "pattern", "neighbours in a row of PATTERNS must differ");

% For each item, whether the runs up to it end with the first values of a row. Rows that start alike share their Booleans.
function array[int] of var bool: catalog_spells(array[int] of var int: x, array[int] of int: start) :: promise_total =
  let { int: size = length(start) } in
  if size = 1 then [v = start[1] | v in x]
  else
    let {
      array[int] of var bool: shorter = catalog_spells(x, [start[d] | d in 1..size - 1]);
      array[index_set(x)] of var bool: spelled;
      constraint not spelled[1];
      constraint forall(i in 2..length(x))(spelled[i] <-> x[i] = start[size] /\ (spelled[i - 1] \/ shorter[i - 1]));
    } in spelled
  endif;

% It works on any domain, and in any context.
predicate catalog_patterns_by_match(array[int] of var int: x, array[int, int] of int: rows) =
  let {
    int: n = length(x);
    int: width = card(index_set_2of2(rows));
    array[int] of var int: changes = catalog_running_count([x[i] != x[max(1, i - 1)] | i in 1..n]);
    array[int] of var bool: spelled =
      [s | r in index_set_1of2(rows), s in catalog_spells(x, [rows[r, d] | d in 1..width])];
  } in
  forall(i in width..n)(changes[i] < width - 1 \/ exists(r in index_set_1of2(rows))(spelled[(r - 1) * n + i]));

% After the start come the states for the first d values of each row, of which the first row that fits is used. The
% others are for a value and a number of runs that start no row, and so must stay fewer than a row has.
predicate catalog_patterns(array[int] of var int: x, array[int, int] of int: rows) =
  let { set of int: Row = index_set_1of2(rows); int: width = card(index_set_2of2(rows)) } in
  if not catalog_few_letters(x) \/ length(rows) > 400 then catalog_patterns_by_match(x, rows)
  else
    let {
      set of int: values = catalog_hull(x);
      int: low = min(values);
      int: states = 1 + length(rows) + card(values) * (width - 1);
      array[int] of int: next =
        [catalog_pattern_state(rows, [v], low) | v in values] ++
        [ if v = rows[r, d] then 1 + (r - 1) * width + d
          else catalog_pattern_state(rows, [rows[r, j] | j in 1 + bool2int(d = width)..d] ++ [v], low) endif
        | r in Row, d in 1..width, v in values] ++
        [ if v = last then catalog_stray_state(rows, v - low, runs) else catalog_stray_state(rows, v - low, runs + 1) endif
        | last in values, runs in 1..width - 1, v in values];
    } in
    regular([v - low + 1 | v in x], states, card(values), array2d(1..states, 1..card(values), next), 1, 1..states)
  endif;

function int: catalog_pattern_state(array[int, int] of int: rows, array[int] of int: start, int: low) =
  let {
    array[int] of int: fitting = [r | r in index_set_1of2(rows) where forall(d in index_set(start))(rows[r, d] = start[d])];
  } in
  if length(fitting) > 0 then 1 + (fitting[1] - 1) * card(index_set_2of2(rows)) + length(start)
  else catalog_stray_state(rows, start[length(start)] - low, length(start)) endif;

function int: catalog_stray_state(array[int, int] of int: rows, int: letter, int: runs) =
  let { int: width = card(index_set_2of2(rows)) } in
  if runs < width then 1 + length(rows) + letter * (width - 1) + runs else 0 endif;
