% What the length and the domains of a sequence leave of a time-series result. It is 1-based, and long enough for the
% pattern.

include "catalog/support/arguments.mzn";
include "catalog/time_series/patterns.mzn";

% The most occurrences in n items.
function int: catalog_series_most(int: n, int: pattern) =
  (n - 1 - catalog_series_shortest(pattern)) div catalog_series_period(pattern) + 1;

% The widths of one occurrence. A strict slope has no more items than there are values.
function set of int: catalog_series_widths(array[int] of var int: x, int: pattern) =
  let {
    int: trimmed = catalog_series_before(pattern) + catalog_series_after(pattern);
    int: least = catalog_series_shortest(pattern) + 1 - trimmed;
  } in
  if not (pattern in catalog_series_stretchable()) then least..least
  elseif pattern in catalog_series_strict() /\ catalog_bounded(x) then
    least..max(least, min(length(x), ub_array(x) - lb_array(x) + 1))
  else least..length(x) - trimmed endif;

% The values of a feature of one occurrence.
function set of int: catalog_series_values(array[int] of var int: x, int: pattern, int: feature) =
  let { set of int: widths = catalog_series_widths(x, pattern) } in
  if feature = 1 then 1..1
  elseif feature = 2 then widths
  elseif not catalog_bounded(x) then -infinity..infinity
  elseif feature = 3 then
    min(min(widths) * lb_array(x), max(widths) * lb_array(x))..max(min(widths) * ub_array(x), max(widths) * ub_array(x))
  elseif feature = 7 then 1..max(1, ub_array(x) - lb_array(x))
  else lb_array(x)..ub_array(x) endif;

function set of int: catalog_series_results(
    array[int] of var int: x, int: pattern, int: feature, int: aggregator, int: none) =
  if aggregator > 3 then 0..1
  elseif feature > 2 /\ not catalog_bounded(x) then -infinity..infinity
  else
    let {
      set of int: one = catalog_series_values(x, pattern, feature);
      int: most = catalog_series_most(length(x), pattern);
      % Occurrences share items only where each is a single letter.
      int: measured = min(most * max(catalog_series_widths(x, pattern)),
        if pattern in catalog_series_stretchable() then length(x) - 2 * catalog_series_after(pattern)
        else 2 * length(x) endif);
    } in
    if aggregator > 1 then
      % FlatZinc spells out every value of a domain with a hole, so a wide one gets no hole.
      if max(one) - min(one) < 1000 then one union {none} else min(none, min(one))..max(none, max(one)) endif
    elseif feature = 2 then 0..measured
    elseif feature = 3 then measured * min(0, lb_array(x))..measured * max(0, ub_array(x))
    else most * min(0, min(one))..most * max(0, max(one)) endif
  endif;
