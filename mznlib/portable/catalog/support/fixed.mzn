% The parts of a fixed sequence. Arrays are 1-based.

function array[int] of int: catalog_negated(array[int] of int: x) = [-v | v in x];

function int: catalog_min_or(array[int] of int: values, int: none) =
  if length(values) = 0 then none else min(values) endif;

function int: catalog_max_or(array[int] of int: values, int: none) =
  if length(values) = 0 then none else max(values) endif;

% The maximal ranges of positions that hold true.
function array[int] of set of int: catalog_runs(array[int] of bool: holds) =
  let {
    array[int] of bool: padded = [false] ++ holds ++ [false];
    array[int] of int: edge = [i | i in 1..length(holds) + 1 where padded[i] != padded[i + 1]];
  } in [edge[2 * k - 1]..edge[2 * k] - 1 | k in 1..length(edge) div 2];

% The ascents and descents, which alternate. Each goes from the item before its first strict move to
% the item after its last.
function array[int] of set of int: catalog_legs(array[int] of int: x) =
  let {
    array[int] of int: move = [i | i in 2..length(x) where x[i - 1] != x[i]];
    array[int] of bool: up = [x[i - 1] < x[i] | i in move];
    array[int] of int: first = [k | k in index_set(move) where up[k] != up[max(1, k - 1)] \/ k = 1] ++ [length(move) + 1];
  } in [move[first[j]] - 1..move[first[j + 1] - 1] | j in 1..length(first) - 1];

% Each peak, from the start of its ascent to the end of its descent.
function array[int] of set of int: catalog_peak_spans(array[int] of int: x) =
  let { array[int] of set of int: leg = catalog_legs(x) } in
  [min(leg[j - 1])..max(leg[j]) | j in 2..length(leg) where x[min(leg[j])] > x[max(leg[j])]];

function array[int] of int: catalog_peak_heights(array[int] of int: x) =
  [max(i in span)(x[i]) | span in catalog_peak_spans(x)];

function array[int] of int: catalog_rise_sizes(array[int] of int: x) =
  [x[i] - x[i - 1] | i in 2..length(x) where x[i] > x[i - 1]];

% How often each value that occurs does so, from the least value up.
function array[int] of int: catalog_occurrences(array[int] of int: x) =
  let {
    array[int] of int: sorted = sort(x);
    array[int] of int: last = [0] ++ [i | i in index_set(sorted) where sorted[i] != sorted[min(i + 1, length(x))] \/ i = length(x)];
  } in [last[k] - last[k - 1] | k in 2..length(last)];

function int: catalog_balance(array[int] of int: classes) =
  let { array[int] of int: size = catalog_occurrences(classes) } in catalog_max_or(size, 0) - catalog_min_or(size, 0);

% MiniZinc's div and mod truncate toward zero; the catalog's round down.
function int: catalog_mod(int: v, int: m) = (v mod m + m) mod m;

function int: catalog_div(int: v, int: m) = (v - catalog_mod(v, m)) div m;

% A peak is big when the sequence falls by more than tolerance on both sides before it gets higher. Of
% equal peaks with no such fall between them, the first counts.
function int: catalog_big_peak_count(array[int] of int: x, int: tolerance) =
  sum(span in catalog_peak_spans(x))(
    let {
      int: height = max(i in span)(x[i]);
      int: top = min(i in span where x[i] = height)(i);
      int: before = catalog_max_or([i | i in 1..top - 1 where x[i] >= height], 0);
      int: after = catalog_min_or([i | i in top + 1..length(x) where x[i] > height], length(x) + 1);
    } in
    exists(i in before + 1..top)(x[i] < height - tolerance) /\ exists(i in top..after - 1)(x[i] < height - tolerance));
