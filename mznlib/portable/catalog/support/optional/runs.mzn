% Stretches and widths that count only the present positions. Arrays are 1-based and not empty, and every function is
% total.

include "catalog/support/optional/items.mzn";

% At i, how many present positions in a row hold true, up to the last present one so far.
function array[int] of var int: catalog_present_streaks(array[int] of var bool: present, array[int] of var bool: holds)
    :: promise_total =
  let {
    array[int] of var int: streak = [let { var 0..i: size } in size | i in index_set(holds)];
    constraint streak[1] = (present[1] /\ holds[1]);
    constraint forall(i in 2..length(holds))(
      streak[i] <= streak[i - 1] + present[i] /\
      (present[i] -> (holds[i] <-> streak[i] > 0)) /\
      (holds[i] \/ not present[i] -> streak[i] >= streak[i - 1] + present[i]));
  } in streak;

% True at i when no stretch goes on after it.
function array[int] of var bool: catalog_breaks(array[int] of var bool: present, array[int] of var bool: holds)
    :: promise_total =
  [present[i] /\ not holds[i] | i in 2..length(holds)] ++ [true];

% As catalog_group_measures: the number of groups, their least and greatest size, and the positions that hold true.
function array[int] of var int: catalog_present_groups(
    array[int] of var bool: present, array[int] of var bool: holds, int: shortest, int: extra) :: promise_total =
  let {
    int: n = length(holds);
    array[int] of var int: streak = catalog_present_streaks(present, holds);
    array[int] of var bool: breaks = catalog_breaks(present, holds);
    array[int] of var bool: closes = [breaks[i] /\ streak[i] >= shortest | i in 1..n];
    var int: least = min(i in 1..n)(catalog_either(closes[i], streak[i], n + 1));
    var int: longest = max(streak);
  } in
  [ catalog_running_count(closes)[n], catalog_either(least <= n, least + extra, 0),
    catalog_either(longest >= shortest, longest + extra, 0), sum(i in 1..n)(present[i] /\ holds[i])];

% The results of group, from whether each present position is in a group, and whether it is in a gap.
function array[int] of var int: catalog_groups_and_gaps(
    array[int] of var bool: present, array[int] of var bool: inside, array[int] of var bool: outside) :: promise_total =
  let {
    array[int] of var int: groups = catalog_present_groups(present, inside, 1, 0);
    array[int] of var int: gaps = catalog_present_groups(present, outside, 1, 0);
  } in [groups[1], groups[2], groups[3], gaps[2], gaps[3], groups[4]];

% The measures of the stretches of pairs that compare so, or with sought false of those that do not.
function array[int] of var int: catalog_present_changes(array[int] of var opt int: x, string: ctr, bool: sought)
    :: promise_total =
  catalog_present_groups(catalog_linked(catalog_present(x)),
    [false] ++ [c = sought | c in catalog_comparing(catalog_held(x), ctr)], 1, 1);

% Each stretch of items in a set has a length within limits. A ring is read twice, and the second lap counts.
predicate catalog_present_stretches(array[int] of var opt int: x, set of int: part, int: shortest, int: longest,
    bool: ring) =
  let {
    int: n = length(x);
    array[int] of var bool: present = [p | lap in 0..bool2int(ring), p in catalog_present(x)];
    array[int] of var bool: holds = [v in part | lap in 0..bool2int(ring), v in catalog_items(x)];
    array[int] of var int: streak = catalog_present_streaks(present, holds);
    array[int] of var bool: breaks = catalog_breaks(present, holds);
  } in
  if ring then
    % A stretch that is the whole ring never ends, and is as long as it.
    forall(i in n..2 * n - 1)(
      (streak[i] <= longest \/ catalog_count(x) <= longest) /\ (breaks[i] /\ streak[i] > 0 -> streak[i] >= shortest))
  else forall(i in 1..n)(streak[i] <= longest /\ (breaks[i] /\ streak[i] > 0 -> streak[i] >= shortest)) endif;

% Each stretch of present items that are not 0 has a number of the values that lies within limits.
predicate catalog_present_cards(array[int] of var opt int: x, set of int: values, set of int: limits) =
  let {
    array[int] of var int: held = catalog_held(x, 0);
    array[int] of var bool: counts = [occurs(x[i]) /\ (held[i] = 0 \/ held[i] in values) | i in index_set(x)];
    array[int] of var int: seen = catalog_present_streaks(counts, [v != 0 | v in held]);
  } in forall(i in index_set(x))(held[i] = 0 \/ if i < length(x) then held[i + 1] != 0 else false endif \/ seen[i] in limits);

% At i, the value at the last position so far that holds true, or the first.
function array[int] of var int: catalog_latest_of(array[int] of var bool: holds, array[int] of var int: values)
    :: promise_total =
  let {
    array[index_set(values)] of var catalog_hull(values): latest;
    constraint latest[1] = values[1];
    constraint forall(i in 2..length(values))(latest[i] = catalog_either(holds[i], values[i], latest[i - 1]));
  } in latest;

% At i, the direction of the last move up to item i: 1, -1, or 0 before any.
function array[int] of var int: catalog_headings(array[int] of var int: x) :: promise_total =
  catalog_latest_of([false] ++ catalog_comparing(x, "!="),
    [0] ++ [(x[i - 1] < x[i]) - (x[i - 1] > x[i]) | i in 2..length(x)]);

% The width of the narrowest peak (sign 1) or valley (sign -1), or 0.
function var int: catalog_present_width(array[int] of var opt int: x, int: sign) :: promise_total =
  let {
    int: n = length(x);
    array[int] of var int: y = catalog_signed(catalog_held(x), sign);
    array[int] of var int: rank = catalog_ranks(x);
    array[int] of var int: heading = catalog_headings(y);
    array[int] of var bool: starts = [false] ++ [y[i - 1] < y[i] /\ heading[i - 1] <= 0 | i in 2..n];
    array[int] of var int: start = catalog_latest_of(starts, [0] ++ [rank[i] | i in 2..n]);
    % The width of the latest peak so far, or n before any. It is final when the next ascent starts.
    array[int] of var int: width = catalog_latest_of(
      [false] ++ [y[i - 1] > y[i] /\ start[i] > 0 | i in 2..n], [n] ++ [rank[i] - start[i] | i in 2..n]);
    var int: least = min([catalog_either(starts[i], width[i], n) | i in 2..n] ++ [width[n]]);
    var 0..max(0, n - 2): result = catalog_either(least < n, least, 0);
  } in result;

% Two inflexions come at most a distance apart.
predicate catalog_present_turns_within(array[int] of var opt int: x, int: distance) =
  let {
    int: n = length(x);
    array[int] of var int: rank = catalog_ranks(x);
    array[int] of var int: heading = catalog_headings(catalog_held(x));
    array[int] of var bool: turns = [false] ++ [heading[i - 1] != 0 /\ heading[i] != heading[i - 1] | i in 2..n];
    array[int] of var int: latest = catalog_latest_of(turns, [0] ++ [rank[i] | i in 2..n]);
  } in exists(i in 2..n)(turns[i] /\ latest[i - 1] > 0 /\ rank[i] - latest[i - 1] <= distance);
