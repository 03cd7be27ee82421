% The time-series constraints on fixed values. Arrays are 1-based.

include "catalog/time_series/patterns.mzn";

% The states before the letters from..to, and the one after them. Halving keeps the recursion shallow.
function array[int] of int: catalog_series_run(
    array[int] of int: targets, array[int] of int: letters, int: from, int: to, int: state) =
  if from = to then [state, targets[3 * (state - 1) + letters[from]]]
  else
    let {
      int: middle = (from + to) div 2;
      array[int] of int: early = catalog_series_run(targets, letters, from, middle, state);
    } in
    [early[i] | i in 1..length(early) - 1] ++ catalog_series_run(targets, letters, middle + 1, to, early[length(early)])
  endif;

% For each occurrence, the positions of the letters that it marks.
function array[int] of set of int: catalog_series_spans(array[int] of int: x, int: pattern) =
  if length(x) < 2 then [1..0 | i in 1..0]
  else
    let {
      array[int] of int: letters = [2 + (x[i] > x[i + 1]) - (x[i] < x[i + 1]) | i in 1..length(x) - 1];
      array[int] of int: state = catalog_series_run(catalog_series_targets(pattern), letters, 1, length(letters), 1);
      array[int] of int: marks = catalog_series_marks(pattern);
      % From position 0 to one past the last letter, so that every occurrence has a decided letter on both sides.
      array[int] of int: mark = array1d(0..length(x),
        [1] ++ [marks[3 * (state[i] - 1) + letters[i]] | i in index_set(letters)] ++ [1]);
      array[int] of int: decided = [i | i in index_set(mark) where mark[i] != 2];
      array[int] of int: fresh = [k | k in index_set(decided) where mark[decided[k]] != 4];
    } in
    [decided[fresh[k] - 1] + 1..decided[fresh[k + 1] - 1] | k in index_set(fresh) where mark[decided[fresh[k]]] = 3]
  endif;

function array[int] of int: catalog_series_features(array[int] of int: x, int: pattern, int: feature) =
  [ let { array[int] of int: items = [x[i] | i in min(span)..max(span) + 1 - catalog_series_after(pattern)] } in
    if feature = 1 then 1
    elseif feature = 2 then length(items)
    elseif feature = 3 then sum(items)
    elseif feature = 5 then max(items)
    elseif feature = 7 then max(items) - min(items)
    else min(items) endif
  | span in catalog_series_spans(x, pattern)];

function int: catalog_series_aggregate(array[int] of int: values, int: aggregator, int: none) =
  if length(values) = 0 then none
  elseif aggregator = 1 then sum(values)
  elseif aggregator = 2 then min(values)
  elseif aggregator = 3 then max(values)
  else
    bool2int(exists(k in 2..length(values))(
      (aggregator != 6 /\ values[k - 1] > values[k]) \/ (aggregator != 5 /\ values[k - 1] < values[k])))
  endif;

function array[int] of int: catalog_series_fixed_footprint(array[int] of int: x, int: pattern) =
  let {
    array[int] of set of int: spans = catalog_series_spans(x, pattern);
    array[int] of int: done = [0] ++ [max(span) | span in spans];
  } in
  [if i in spans[k] then k else 0 endif | k in index_set(spans), i in done[k] + 1..done[k + 1]] ++
  [0 | i in done[length(done)] + 1..length(x)];
