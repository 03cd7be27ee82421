include "catalog/among_diff_0.mzn";
include "catalog/and.mzn";
include "catalog/change.mzn";
include "catalog/deepest_valley.mzn";
include "catalog/highest_peak.mzn";
include "catalog/increasing_nvalue.mzn";
include "catalog/inflexion.mzn";
include "catalog/longest_change.mzn";
include "catalog/longest_decreasing_sequence.mzn";
include "catalog/longest_increasing_sequence.mzn";
include "catalog/max_decreasing_slope.mzn";
include "catalog/max_increasing_slope.mzn";
include "catalog/min_decreasing_slope.mzn";
include "catalog/min_increasing_slope.mzn";
include "catalog/min_width_peak.mzn";
include "catalog/min_width_valley.mzn";
include "catalog/peak.mzn";
include "catalog/support/arguments.mzn";
include "catalog/valley.mzn";

/** @group catalog.balance
  The part of \a x up to \a index1 balances the part from \a index2 on, where \a index2 = \a index1 +
  \a epsilon. With left and right the measure \a ctr of each part, \a coef1 * left and \a coef2 * right differ
  by at most \a tolerance.

  Edge cases: The positions are indices of \a x. With \a epsilon 0 the parts share an item, and with 2 the item
  between them is free. "change" and "longest_change" compare with "!=". "increasing_nvalue" needs both parts
  non-decreasing, and "and" needs two or more items in each, all 0 or 1.

  Restrictions: \a x is not empty, \a epsilon is 0, 1 or 2, \a coef1 and \a coef2 are not 0, and \a tolerance is
  at least 0. \a ctr is one of "among_diff_0", "and", "change", "deepest_valley", "highest_peak",
  "increasing_nvalue", "inflexion", "longest_change", "longest_decreasing_sequence",
  "longest_increasing_sequence", "max_decreasing_slope", "max_increasing_slope", "min_decreasing_slope",
  "min_increasing_slope", "min_width_peak", "min_width_valley", "peak", "sum_ctr", "valley".

  Synonym: balanced

  Words: split point, pivot, two halves balance, same sum before and after, centre of gravity, fulcrum, left equals
  right

  Example: equilibrium([3, 5, 2, 9, 4, 1, 5], 3, 5, 2, 1, 1, 0, "sum_ctr")
  Marked: 1..3, 5..7 (the two parts)
*/
predicate equilibrium(array[int] of var int: x, var int: index1, var int: index2, int: epsilon, int: coef1,
    int: coef2, int: tolerance, string: ctr) =
  catalog_check_equilibrium(x, epsilon, coef1, coef2, tolerance, ctr) /\
  fzn_equilibrium(array1d(x), index1 - catalog_offset(x), index2 - catalog_offset(x), epsilon, coef1, coef2,
    tolerance, catalog_code(ctr, catalog_measures()));

test equilibrium(array[int] of int: x, int: index1, int: index2, int: epsilon, int: coef1, int: coef2,
    int: tolerance, string: ctr) =
  catalog_check_equilibrium(x, epsilon, coef1, coef2, tolerance, ctr) /\
  let {
    array[int] of int: items = array1d(x);
    int: first = index1 - catalog_offset(x);
  } in
  if first >= 1 /\ first + epsilon <= length(x) /\ index2 = index1 + epsilon then
    let {
      array[int] of int: left = [items[i] | i in 1..first];
      array[int] of int: right = [items[i] | i in first + epsilon..length(x)];
    } in
    if catalog_measurable(left, ctr) /\ catalog_measurable(right, ctr) then
      abs(coef1 * catalog_measure(left, ctr) - coef2 * catalog_measure(right, ctr)) <= tolerance
    else false endif
  else false endif;

test catalog_check_equilibrium(array[int] of var int: x, int: epsilon, int: coef1, int: coef2, int: tolerance,
    string: ctr) =
  catalog_check_length("equilibrium", "VARIABLES", length(x), 1) /\
  catalog_check_between("equilibrium", "EPSILON", epsilon, 0, 2) /\
  catalog_check(coef1 != 0, "equilibrium", "COEF1 must not be 0") /\
  catalog_check(coef2 != 0, "equilibrium", "COEF2 must not be 0") /\
  catalog_check_at_least("equilibrium", "TOLERANCE", tolerance, 0) /\
  catalog_check_atom("equilibrium", "CTR", ctr, catalog_measures());

test catalog_measurable(array[int] of int: part, string: ctr) =
  if ctr = "and" then length(part) >= 2 /\ forall(v in part)(v in 0..1)
  else ctr != "increasing_nvalue" \/ part = sort(part) endif;

function int: catalog_measure(array[int] of int: part, string: ctr) =
  if ctr = "among_diff_0" then among_diff_0(part)
  elseif ctr = "and" then and(part)
  elseif ctr = "change" then change(part, "!=")
  elseif ctr = "deepest_valley" then deepest_valley(part)
  elseif ctr = "highest_peak" then highest_peak(part)
  elseif ctr = "increasing_nvalue" then increasing_nvalue(part)
  elseif ctr = "inflexion" then inflexion(part)
  elseif ctr = "longest_change" then longest_change(part, "!=")
  elseif ctr = "longest_decreasing_sequence" then longest_decreasing_sequence(part)
  elseif ctr = "longest_increasing_sequence" then longest_increasing_sequence(part)
  elseif ctr = "max_decreasing_slope" then max_decreasing_slope(part)
  elseif ctr = "max_increasing_slope" then max_increasing_slope(part)
  elseif ctr = "min_decreasing_slope" then min_decreasing_slope(part)
  elseif ctr = "min_increasing_slope" then min_increasing_slope(part)
  elseif ctr = "min_width_peak" then min_width_peak(part)
  elseif ctr = "min_width_valley" then min_width_valley(part)
  elseif ctr = "peak" then peak(part)
  elseif ctr = "sum_ctr" then sum(part)
  else valley(part) endif;

/** @group catalog.balance
  Another name for equilibrium.
*/
predicate balanced(array[int] of var int: x, var int: index1, var int: index2, int: epsilon, int: coef1, int: coef2,
    int: tolerance, string: ctr) =
  equilibrium(x, index1, index2, epsilon, coef1, coef2, tolerance, ctr);

test balanced(array[int] of int: x, int: index1, int: index2, int: epsilon, int: coef1, int: coef2, int: tolerance,
    string: ctr) =
  equilibrium(x, index1, index2, epsilon, coef1, coef2, tolerance, ctr);

% Decomposition
include "catalog/support/shapes.mzn";
include "catalog/support/widths.mzn";

% The measure of every prefix. A sign of -1 makes the measures that tell rising from falling change
% places, which is what reading the sequence backward does to them.
function array[int] of var int: catalog_prefix_measures(array[int] of var int: x, string: ctr, int: sign)
    :: promise_total =
  if ctr = "among_diff_0" then catalog_running_count([v != 0 | v in x])
  elseif ctr = "and" then catalog_running_min(x)
  elseif ctr = "change" then catalog_running_count(catalog_changes(x, catalog_code("!=")))
  elseif ctr = "deepest_valley" then catalog_reported(catalog_running_max(catalog_peak_levels(x, -1)), x, -1)
  elseif ctr = "highest_peak" then catalog_reported(catalog_running_max(catalog_peak_levels(x, 1)), x, 1)
  elseif ctr = "increasing_nvalue" then [1 + c | c in catalog_running_count(catalog_rises(x, sign))]
  elseif ctr = "inflexion" then catalog_running_count(catalog_turns(x))
  elseif ctr = "longest_change" then catalog_running_max(catalog_change_sizes(x, catalog_code("!=")))
  elseif ctr = "longest_decreasing_sequence" then catalog_running_max(catalog_climbs(x, -sign))
  elseif ctr = "longest_increasing_sequence" then catalog_running_max(catalog_climbs(x, sign))
  elseif ctr = "max_decreasing_slope" then catalog_running_max(catalog_rise_amounts(x, -sign))
  elseif ctr = "max_increasing_slope" then catalog_running_max(catalog_rise_amounts(x, sign))
  elseif ctr = "min_decreasing_slope" then catalog_least_rise_so_far(x, -sign)
  elseif ctr = "min_increasing_slope" then catalog_least_rise_so_far(x, sign)
  elseif ctr = "min_width_peak" then catalog_least_width_so_far(x, 1)
  elseif ctr = "min_width_valley" then catalog_least_width_so_far(x, -1)
  elseif ctr = "peak" then catalog_running_count(catalog_peaks(x, 1))
  elseif ctr = "sum_ctr" then catalog_running_sum(x)
  else catalog_running_count(catalog_peaks(x, -1)) endif;

% The measure of every suffix, glued to that of the prefixes where the two add up to the whole.
function array[int] of var int: catalog_suffix_measures(array[int] of var int: x, string: ctr) :: promise_total =
  let {
    int: n = length(x);
    array[int] of var int: left = catalog_prefix_measures(x, ctr, 1);
    array[int] of var int: right = reverse(catalog_prefix_measures(reverse(x), ctr, -1));
    constraint
      if ctr = "among_diff_0" \/ ctr = "sum_ctr" then forall(i in 2..n)(left[i - 1] + right[i] = left[n])
      elseif ctr = "change" then forall(i in 1..n)(left[i] + right[i] = left[n])
      elseif ctr = "inflexion" \/ ctr = "peak" \/ ctr = "valley" then
        forall(i in 1..n)(left[i] + right[i] <= left[n] /\ left[n] <= left[i] + right[i] + 1)
      else true endif;
  } in right;

% What must hold beside the positions' own restrictions.
function array[int] of var bool: catalog_equilibrium_conditions(array[int] of var int: x, var int: index1,
    int: epsilon, int: coef1, int: coef2, int: tolerance, string: ctr) :: promise_total =
  let {
    int: n = length(x);
    array[int] of var int: left = catalog_prefix_measures(x, ctr, 1);
    array[int] of var int: right = catalog_suffix_measures(x, ctr);
  } in
  [ index1 = i -> side * (coef1 * left[i] - coef2 * right[i + epsilon]) <= tolerance
  | i in 1..n - epsilon where i in catalog_hull([index1]), side in [1, -1]] ++
  if ctr = "and" then
    [index1 >= 2, index1 + epsilon < n] ++ [x[i] in 0..1 \/ (epsilon = 2 /\ index1 = i - 1) | i in 1..n]
  elseif ctr = "increasing_nvalue" then
    [x[i - 1] <= x[i] \/ (index1 < i /\ i <= index1 + epsilon) | i in 2..n]
  else [] endif;

% MiniZinc 2.6.4 crashes on a negated forall whose argument is a call to a total function: hence the let.
predicate catalog_equilibrium(array[int] of var int: x, var int: index1, var int: index2, int: epsilon,
    int: coef1, int: coef2, int: tolerance, string: ctr) =
  let {
    array[int] of var bool: conditions =
      catalog_equilibrium_conditions(x, index1, epsilon, coef1, coef2, tolerance, ctr);
  } in index1 >= 1 /\ index2 <= length(x) /\ index2 = index1 + epsilon /\ forall(conditions);

predicate fzn_equilibrium(array[int] of var int: x, var int: index1, var int: index2, int: epsilon,
    int: coef1, int: coef2, int: tolerance, int: ctr) =
  catalog_equilibrium(x, index1, index2, epsilon, coef1, coef2, tolerance, catalog_measures()[ctr]);

predicate fzn_equilibrium_reif(array[int] of var int: x, var int: index1, var int: index2, int: epsilon,
    int: coef1, int: coef2, int: tolerance, int: ctr, var bool: b) =
  b <-> catalog_equilibrium(x, index1, index2, epsilon, coef1, coef2, tolerance, catalog_measures()[ctr]);
