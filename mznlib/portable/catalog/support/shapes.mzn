% Measures of a sequence's shape, from its steps. Those named "so far" give the measure of every prefix.
% A sign of -1 mirrors the sequence. Arrays are 1-based and not empty.

include "catalog/support/steps.mzn";

% At i, the signed height of the peak that item i - 1 ends. Elsewhere the floor, which is below every peak.
function array[int] of var int: catalog_peak_levels(array[int] of var int: x, int: sign) :: promise_total =
  let {
    array[int] of var int: y = catalog_signed(x, sign);
    array[int] of var bool: ends = catalog_peaks(x, sign);
    var int: ground = catalog_floor(y);
  } in [ground] ++ [catalog_either(ends[i], y[i - 1], ground) | i in 2..length(x)];

% Levels as the catalog reports them: unsigned, and with its own value for no peak.
function array[int] of var int: catalog_reported(array[int] of var int: level, array[int] of var int: x, int: sign)
    :: promise_total =
  let {
    var int: ground = catalog_floor(catalog_signed(x, sign));
    array[index_set(level)] of var catalog_heights(x, sign): height;
    constraint forall(i in index_set(level))(
      (level[i] > ground -> height[i] = sign * level[i]) /\ (level[i] > ground \/ height[i] = -1000000 * sign));
  } in height;

% For each peak, whether it is as high as the highest.
function array[int] of var bool: catalog_level_peaks(array[int] of var int: x, int: sign) :: promise_total =
  let {
    array[int] of var bool: ends = catalog_peaks(x, sign);
    var int: top = max(catalog_peak_levels(x, sign));
  } in [ends[i] -> sign * x[i - 1] = top | i in 2..length(x)];

% At i, the size of the rise to item i, or 0.
function array[int] of var int: catalog_rise_amounts(array[int] of var int: x, int: sign) :: promise_total =
  let {
    array[int] of var bool: rises = catalog_rises(x, sign);
    array[int] of var int: amount = [0] ++ [max(0, sign * (x[i] - x[i - 1])) | i in 2..length(x)];
    constraint forall(i in 2..length(x))(rises[i] <-> amount[i] > 0);
  } in amount;

% At i, how far the sequence has risen since its last fall.
function array[int] of var int: catalog_climbs(array[int] of var int: x, int: sign) :: promise_total =
  let {
    array[int] of var bool: rising = catalog_rising(x, sign);
    array[index_set(x)] of var catalog_gaps(x): climb;
    constraint climb[1] = 0;
    constraint forall(i in 2..length(x))(
      let { var int: rise = sign * (x[i] - x[i - 1]) } in
      (rising[i] <-> climb[i] > 0) /\ climb[i] >= rise /\ (rising[i] -> climb[i] = climb[i - 1] + rise));
  } in climb;

% At i, the number of items in the stretch of changes that ends there, or 0.
function array[int] of var int: catalog_change_sizes(array[int] of var int: x, int: code) :: promise_total =
  let {
    array[int] of var bool: holds = catalog_changes(x, code);
    array[int] of var int: streak = catalog_streaks(holds);
  } in [streak[i] + holds[i] | i in index_set(x)];

function array[int] of var int: catalog_least_rise_so_far(array[int] of var int: x, int: sign) :: promise_total =
  let {
    array[int] of var bool: rises = catalog_rises(x, sign);
    var int: none = catalog_ceiling(x) - catalog_floor(x) + 1;
    array[int] of var int: least = catalog_running_min(
      [none] ++ [catalog_either(rises[i], sign * (x[i] - x[i - 1]), none) | i in 2..length(x)]);
  } in [catalog_either(v < none, v, 0) | v in least];

predicate catalog_least_rise(var int: result, array[int] of var int: x, int: sign) =
  catalog_least_or_0(result, [0] ++ [sign * (x[i] - x[i - 1]) | i in 2..length(x)], catalog_rises(x, sign));

% For each peak, whether it is at least as high (order 1) or at most as high (order -1) as all before it.
function array[int] of var bool: catalog_ordered_peaks(array[int] of var int: x, int: sign, int: order)
    :: promise_total =
  let {
    array[int] of var int: y = catalog_signed(x, sign * order);
    array[int] of var bool: ends = catalog_peaks(x, sign);
    var int: ground = catalog_floor(y);
    array[int] of var int: best =
      catalog_running_max([ground] ++ [catalog_either(ends[i], y[i - 1], ground) | i in 2..length(x)]);
  } in [ends[i] -> y[i - 1] >= best[i - 1] | i in 2..length(x)];

% For each peak, whether it is as high as the highest peak and the last item.
function array[int] of var bool: catalog_topmost_peaks(array[int] of var int: x, int: sign) :: promise_total =
  let {
    array[int] of var bool: ends = catalog_peaks(x, sign);
    var int: top = max(catalog_peak_levels(x, sign) ++ [sign * x[length(x)]]);
  } in [ends[i] -> sign * x[i - 1] = top | i in 2..length(x)];

% True at i when a turn is found there, at most distance steps after the turn before.
function array[int] of var bool: catalog_close_turns(array[int] of var int: x, int: distance) :: promise_total =
  let {
    array[int] of var bool: turns = catalog_turns(x);
    array[int] of var int: latest = catalog_latest(turns);
  } in [false] ++ [turns[i] /\ latest[i - 1] >= max(1, i - distance) | i in 2..length(x)];

% True at i when item i is the first to lie more than tolerance below a big peak. The automaton
% follows the lowest value until a big rise, then the highest until a big fall.
function array[int] of var bool: catalog_big_peaks(array[int] of var int: x, int: sign, int: tolerance)
    :: promise_total =
  let {
    int: n = length(x);
    array[int] of var int: y = catalog_signed(x, sign);
    array[1..n] of var catalog_hull(y): extreme;
    array[1..n] of var bool: high;
    constraint extreme[1] = y[1] /\ not high[1];
    constraint forall(i in 2..n)(
      (high[i] <-> y[i] > extreme[i - 1] + tolerance \/ (high[i - 1] /\ y[i] >= extreme[i - 1] - tolerance)) /\
      extreme[i] = catalog_either(high[i], max(extreme[i - 1], y[i]), min(extreme[i - 1], y[i])));
  } in catalog_rises([bool2int(h) | h in high], -1);

% The result counts the items that are above all before them: the first, and each rise of the running maximum.
predicate catalog_visible(var int: result, array[int] of var int: x) =
  let {
    array[int] of var int: best = catalog_running_max(x);
    array[int] of var bool: rises = catalog_rises(best, 1);
  } in
  forall(i in 2..length(x))(rises[i] <-> x[i] > best[i - 1]) /\
  catalog_count_steps(result - 1, best, 1..2, rises);
