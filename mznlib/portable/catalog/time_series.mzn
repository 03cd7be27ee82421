% The time-series constraints: Volume II of the Global Constraint Catalog, by Ekaterina Arafailova, Nicolas Beldiceanu,
% Rémi Douence, Mats Carlsson, Pierre Flener, María Andreína Francisco Rodríguez, Justin Pearson and Helmut Simonis.
% A name is an aggregator, a feature and a pattern, as in max_width_peak. They are listed in time_series/names.mzn.

include "catalog/min_width_peak.mzn";
include "catalog/min_width_valley.mzn";
include "catalog/time_series/bounds.mzn";
include "catalog/time_series/fixed.mzn";
include "catalog/time_series/names.mzn";

% Every name comes down to this function or the next. The codes are those of time_series/patterns.mzn. A least or
% greatest feature is none without an occurrence, and an order gives 1 if it is broken and 0 if it holds.
% The promise also keeps MiniZinc 2.10 from half-reifying what is counted.
function var int: catalog_series(array[int] of var int: x, int: pattern, int: feature, int: aggregator, int: none)
    :: promise_total =
  if length(x) <= catalog_series_shortest(pattern) then none
  elseif is_fixed(x) then catalog_series(fix(x), pattern, feature, aggregator, none)
  else
    let {
      var catalog_series_results(array1d(x), pattern, feature, aggregator, none): result;
      constraint fzn_time_series(result, array1d(x), pattern, feature, aggregator, none);
    } in result
  endif;

function int: catalog_series(array[int] of int: x, int: pattern, int: feature, int: aggregator, int: none) =
  catalog_series_aggregate(catalog_series_features(array1d(x), pattern, feature), aggregator, none);

% Over the index set of x: k on the kth occurrence of a pattern, such as "peak", and 0 elsewhere.
function array[$$E] of var int: footprint(array[$$E] of var int: x, string: pattern) :: promise_total =
  array1d(index_set(x), catalog_series_footprint(array1d(x), catalog_series_code(pattern)));

function array[$$E] of int: footprint(array[$$E] of int: x, string: pattern) =
  array1d(index_set(x), catalog_series_fixed_footprint(array1d(x), catalog_series_code(pattern)));

function array[int] of var int: catalog_series_footprint(array[int] of var int: x, int: pattern) :: promise_total =
  if length(x) <= catalog_series_shortest(pattern) then [0 | i in index_set(x)]
  elseif is_fixed(x) then catalog_series_fixed_footprint(fix(x), pattern)
  else
    let {
      array[index_set(x)] of var 0..catalog_series_most(length(x), pattern): numbers;
      constraint fzn_time_series_footprint(numbers, x, pattern);
    } in numbers
  endif;

function int: catalog_series_code(string: pattern) =
  if catalog_check_atom("footprint", "PATTERN", pattern, catalog_series_patterns())
  then catalog_code(pattern, catalog_series_patterns()) else 0 endif;

% Decomposition
include "catalog/time_series/occurrences.mzn";

predicate fzn_time_series(var int: result, array[int] of var int: x, int: pattern, int: feature, int: aggregator, int: none) =
  if aggregator = 1 then result = catalog_series_sum(x, pattern, feature)
  else
    let {
      array[int] of var bool: ends = catalog_series_ends(x, pattern);
      array[int] of var int: amounts = catalog_series_amounts(x, pattern, feature);
    } in
    if aggregator = 2 then catalog_series_greatest(-result, [-v | v in amounts], ends, -none)
    elseif aggregator = 3 then catalog_series_greatest(result, amounts, ends, none)
    else result = catalog_series_disorder(amounts, ends, aggregator) endif
  endif;

predicate fzn_time_series_footprint(array[int] of var int: numbers, array[int] of var int: x, int: pattern) =
  let {
    array[int] of var bool: member = catalog_series_members(x, pattern);
    array[int] of var int: ended = catalog_running_count([false] ++ catalog_series_ends(x, pattern));
  } in forall(i in index_set(x))(numbers[i] = catalog_either(member[i], ended[i] + 1, 0));

function var int: catalog_series_sum(array[int] of var int: x, int: pattern, int: feature) :: promise_total =
  let { array[int] of var bool: found = catalog_series_marked(x, pattern, {3}) } in
  if feature = 1 then catalog_running_count(found)[length(found)]
  elseif feature <= 3 then
    let {
      array[int] of var bool: member = catalog_series_members(x, pattern);
      % Where the last item is measured too, a letter stands for the item after it, and the first also for its own.
      int: shift = 1 - catalog_series_after(pattern);
    } in
    if feature = 2 then catalog_running_count(member)[length(x)] + shift * catalog_series_sum(x, pattern, 1)
    else
      sum(i in index_set(found))(catalog_either(member[i], x[i + shift], 0)) +
      sum(i in index_set(found) where shift = 1)(catalog_either(found[i], x[i], 0))
    endif
  else
    let {
      array[int] of var bool: ends = catalog_series_ends(x, pattern);
      array[int] of var int: amounts = catalog_series_amounts(x, pattern, feature);
    } in sum(i in index_set(ends))(catalog_either(ends[i], amounts[i], 0))
  endif;

% The result is the greatest of the amounts that are present, or none.
predicate catalog_series_greatest(var int: result, array[int] of var int: amounts, array[int] of var bool: present, int: none) =
  let {
    var int: ground = catalog_floor(amounts);
    var int: greatest = max(i in index_set(amounts))(catalog_either(present[i], amounts[i], ground));
    var bool: some = exists(present);
  } in (some -> result = greatest) /\ (some \/ result = none);

% 1 if an amount that is present breaks the order with the one before it, and else 0.
function var int: catalog_series_disorder(array[int] of var int: amounts, array[int] of var bool: present, int: order)
    :: promise_total =
  let {
    array[index_set(amounts)] of var catalog_hull(amounts): latest;
    % A count, since MiniZinc would spell each of a chain of disjunctions out in full.
    array[int] of var int: seen = catalog_running_count(present);
    var bool: broken;
    constraint latest[1] = amounts[1];
    constraint forall(i in 2..length(amounts))(latest[i] = catalog_either(present[i], amounts[i], latest[i - 1]));
    constraint broken <-> exists(i in 2..length(amounts))(
      present[i] /\ seen[i - 1] > 0 /\
      if order = 4 then latest[i - 1] != amounts[i] elseif order = 5 then latest[i - 1] > amounts[i]
      else latest[i - 1] < amounts[i] endif);
  } in bool2int(broken);
