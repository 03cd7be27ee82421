% Groups: maximal stretches of positions that hold true. Arrays are 1-based, and every function is total.

include "catalog/support/steps.mzn";
include "catalog/support/fixed.mzn";
include "catalog/support/linear/runs.mzn";

% The number of groups, the least and greatest size, and the sum of the sizes. A group opens where the
% sequence of truth values rises. One shorter than shortest is skipped, and extra is added to each size.
function array[int] of var int: catalog_group_measures(array[int] of var bool: holds, int: shortest, int: extra)
    :: promise_total =
  if length(holds) = 0 then [0, 0, 0, 0]
  elseif catalog_linear() then
    let {
      int: n = length(holds);
      array[int] of var int: bits =
        if shortest = 1 then [bool2int(h) | h in holds]
        else [bool2int(exists(j in max(1, i - shortest + 1)..min(i, n - shortest + 1))(
          forall(k in j..j + shortest - 1)(holds[k]))) | i in 1..n] endif;
    } in catalog_linear_run_measures(bits, catalog_run_openings(bits), extra) ++ [sum(holds)]
  else
    let {
      int: n = length(holds);
      array[int] of var int: streak = catalog_streaks(holds);
      array[int] of var bool: falls = catalog_rises([bool2int(h) | h in holds] ++ [0], -1);
      array[int] of var bool: closes = [falls[i + 1] /\ streak[i] >= shortest | i in 1..n];
      var 0..n + extra: least;
      constraint catalog_least_or_0(least, [s + extra | s in streak], closes);
      % Where two groups tie for the least size, only this lets propagation settle it.
      constraint least > 0 -> least >= min(i in 1..n)(streak[i] + extra + n * (not closes[i]));
      var int: longest = max(streak);
    } in
    [catalog_running_count(closes)[n], least, catalog_either(longest >= shortest, longest + extra, 0), sum(holds)]
  endif;

function array[int] of int: catalog_group_measures(array[int] of bool: holds, int: shortest, int: extra) =
  let { array[int] of int: size = [card(run) + extra | run in catalog_runs(holds) where card(run) >= shortest] } in
  [length(size), catalog_min_or(size, 0), catalog_max_or(size, 0), sum(holds)];

% The same measures of the stretches that hold false, in the linear form.
function array[int] of var int: catalog_gap_measures(array[int] of var bool: holds) :: promise_total =
  let { array[int] of var int: bits = [bool2int(h) | h in holds] } in
  catalog_linear_gap_measures(bits) ++ [length(holds) - sum(bits)];

% The same truth values without the groups that touch an end.
function array[int] of var bool: catalog_interior(array[int] of var bool: holds) :: promise_total =
  let {
    int: n = length(holds);
    array[0..n] of var bool: from_start;
    array[1..n + 1] of var bool: to_end;
    constraint from_start[0] /\ to_end[n + 1];
    constraint forall(i in 1..n)(
      (from_start[i] <-> from_start[i - 1] /\ holds[i]) /\ (to_end[i] <-> to_end[i + 1] /\ holds[i]));
  } in [holds[i] /\ not from_start[i] /\ not to_end[i] | i in 1..n];

function array[int] of bool: catalog_interior(array[int] of bool: holds) =
  let { set of int: breaks = {i | i in index_set(holds) where not holds[i]} } in
  [if card(breaks) = 0 then false else holds[i] /\ min(breaks) < i /\ i < max(breaks) endif | i in index_set(holds)];

% For each position, whether the stretch of non-zero items that ends there, if any, has a count within limits.
function array[int] of var bool: catalog_stretches_within(array[int] of var int: x, set of int: values,
    set of int: limits) :: promise_total =
  let {
    int: n = length(x);
    array[0..n] of var 0..n: seen;
    constraint seen[0] = 0;
    constraint forall(i in 1..n)(seen[i] = catalog_either(x[i] != 0, seen[i - 1] + (x[i] in values), 0));
  } in [x[i] = 0 \/ if i < n then x[i + 1] != 0 else false endif \/ seen[i] in limits | i in 1..n];
