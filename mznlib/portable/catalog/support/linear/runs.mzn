% Runs: maximal stretches of ones in an array of bits. A second array marks where each run opens.

include "catalog/support/linear/rows.mzn";

function array[int] of var int: catalog_run_openings(array[int] of var int: bits) :: promise_total =
  let {
    array[index_set(bits)] of var 0..1: opens;
    constraint opens[1] = bits[1];
    constraint forall(i in 2..length(bits))(
      opens[i] >= bits[i] - bits[i - 1] /\ opens[i] <= bits[i] /\ opens[i] <= 1 - bits[i - 1]);
  } in opens;

% 1 at the last item of each run.
function array[int] of var int: catalog_run_closings(array[int] of var int: bits, array[int] of var int: opens)
    :: promise_total =
  [bits[i] + if i < length(bits) then opens[i + 1] - bits[i + 1] else 0 endif | i in index_set(bits)];

% With few lengths, a bit for each place and length makes a flow, whose relaxation is as tight as can be.
test catalog_few_lengths(set of int: lengths) = card(lengths) <= 10;

% The number of runs of each length. No run has another length.
function array[int] of var int: catalog_runs_by_length(array[int] of var int: bits, array[int] of var int: opens,
    set of int: lengths) :: promise_total =
  let {
    int: n = length(bits);
    array[int] of var int: closes = catalog_run_closings(bits, opens);
    array[1..n, lengths] of var 0..1: run;
    constraint forall(i in 1..n, k in lengths where i + k - 1 > n)(run[i, k] = 0);
    constraint forall(i in 1..n)(
      opens[i] = sum(k in lengths)(run[i, k]) /\ closes[i] = sum(k in lengths where k <= i)(run[i - k + 1, k]));
  } in array1d(lengths, [sum(i in 1..n)(run[i, k]) | k in lengths]);

% At the last item of each run its length, which is one of lengths, and elsewhere 0.
function array[int] of var int: catalog_run_lengths(array[int] of var int: bits, array[int] of var int: opens,
    set of int: lengths) :: promise_total =
  let {
    int: n = length(bits);
    int: shortest = min(lengths);
    int: longest = max(lengths);
    array[int] of var int: closes = catalog_run_closings(bits, opens);
    array[1..n] of var 0..longest: size;
    array[0..n] of var 0..longest - 1: carried;
    constraint carried[0] = 0;
    constraint forall(i in 1..n)(
      size[i] + carried[i] = carried[i - 1] + bits[i] /\ carried[i] <= min(i, longest - 1) * (bits[i] - closes[i]) /\
      shortest * closes[i] <= size[i] /\ size[i] <= min(i, longest) * closes[i]);
    % Implied, and far tighter: a run that opened lately is still on, and one that is on opened not long ago.
    constraint if shortest = 1 /\ longest = n then true else
      let { array[int] of var int: opened = array1d(0..n, [0] ++ catalog_prefix_counts(opens)) } in
      forall(i in 2..n where shortest > 1)(opened[i] - opened[max(0, i - shortest)] <= bits[i]) /\
      forall(i in longest + 1..n)(bits[i] <= opened[i] - opened[i - longest])
    endif;
  } in size;

% The result is extra more than the least (order 1) or greatest (order -1) length in use, or 0 when none is.
predicate catalog_extreme_length(var int: result, array[int] of var int: runs, int: n, int: extra, int: order) =
  let { set of int: lengths = index_set(runs); array[lengths] of var 0..1: is } in
  sum(is) <= 1 /\ result = sum(k in lengths)((k + extra) * is[k]) /\
  forall(k in lengths)(
    is[k] <= runs[k] /\ runs[k] <= ((n + 1) div (k + 1)) * sum(j in lengths where order * j <= order * k)(is[j]));

% The same from the sizes at the runs' ends. Any number of runs may claim to reach the result: with exactly one, a
% solver that rounds the relaxation seldom finds a solution.
predicate catalog_least_length(var int: result, array[int] of var int: size, array[int] of var int: closes,
    int: shortest, int: extra) =
  result in 0..ub_array(size) + extra /\
  let { int: top = ub(result); array[index_set(size)] of var 0..1: reaches; var 0..1: some } in
  (shortest + extra) * some <= result /\ result <= top * some /\
  some <= sum(reaches) /\ sum(closes) <= length(size) * some /\
  forall(i in index_set(size))(
    reaches[i] <= closes[i] /\ result <= size[i] + extra + top * (1 - closes[i]) /\
    result >= size[i] + extra - (ub(size[i]) + extra) * (1 - reaches[i]));

% Each of least is extra more than the length of the shortest run, and each of most than that of the longest, or 0
% without a run. They wait a round, as the bounds that the model gives them decide which lengths need a place.
predicate catalog_linear_runs(array[int] of var int: least, array[int] of var int: most, array[int] of var int: bits,
    array[int] of var int: opens, int: extra) =
  let { var bool: later = catalog_runs_now(least, most, bits, opens, extra) } in later;

predicate catalog_runs_now(array[int] of var int: least, array[int] of var int: most, array[int] of var int: bits,
    array[int] of var int: opens, int: extra) =
  let {
    int: n = length(bits);
    int: shortest = max([1] ++
      [min((dom(r) intersect 1..n + extra) union {n + extra + 1}) - extra | r in least where has_bounds(r)]);
    int: longest = min([n] ++ [ub(r) - extra | r in most where has_bounds(r)]);
    set of int: lengths = shortest..longest;
  } in
  if card(lengths) = 0 then forall(v in bits ++ least ++ most)(v = 0)
  elseif catalog_few_lengths(lengths) then
    let { array[int] of var int: runs = catalog_runs_by_length(bits, opens, lengths) } in
    forall(r in least)(catalog_extreme_length(r, runs, n, extra, 1)) /\
    forall(r in most)(catalog_extreme_length(r, runs, n, extra, -1))
  else
    let {
      array[int] of var int: size = catalog_run_lengths(bits, opens, lengths);
      array[int] of var int: closes = catalog_run_closings(bits, opens);
    } in
    forall(r in least)(catalog_least_length(r, size, closes, shortest, extra)) /\
    forall(r in most)(catalog_linear_greatest(r, [size[i] + extra * closes[i] | i in 1..n]))
  endif;

predicate catalog_runs_now_reif(array[int] of var int: least, array[int] of var int: most,
    array[int] of var int: bits, array[int] of var int: opens, int: extra, var bool: b) =
  b /\ catalog_runs_now(least, most, bits, opens, extra);

% The number of runs and their least and greatest size, which is extra more than the length.
function array[int] of var int: catalog_linear_run_measures(array[int] of var int: bits,
    array[int] of var int: opens, int: extra) :: promise_total =
  let {
    var 0..length(bits) + extra: least;
    var 0..length(bits) + extra: most;
    constraint catalog_linear_runs([least], [most], bits, opens, extra);
  } in [sum(opens), least, most];

% The same for the runs of zeros. One opens where a run of ones has closed, and sharing that bit joins the two flows.
function array[int] of var int: catalog_linear_gap_measures(array[int] of var int: bits) :: promise_total =
  let { array[int] of var int: closes = catalog_run_closings(bits, catalog_run_openings(bits)) } in
  catalog_linear_run_measures([1 - b | b in bits], [1 - bits[1]] ++ [closes[i] | i in 1..length(bits) - 1], 0);
