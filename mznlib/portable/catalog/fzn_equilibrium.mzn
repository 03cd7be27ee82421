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
