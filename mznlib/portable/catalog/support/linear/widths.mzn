% The items that a peak's width counts form a run, so the least width is the shortest run.

include "catalog/support/linear/moves.mzn";
include "catalog/support/linear/runs.mzn";

% Each item is in one of five phases: ahead of the first rise, climbing a peak, descending one with a fall still to
% come, on the floor after its last fall, or on a last ascent that never falls. Exactly one path through the phases
% fits a sequence. A bit for each change of phase makes that path a flow.
predicate catalog_linear_least_width(var int: width, array[int] of var int: x) =
  let {
    int: n = length(x);
    array[1..n] of var 0..1: ahead; array[1..n] of var 0..1: climbing; array[1..n] of var 0..1: descending;
    array[1..n] of var 0..1: resting; array[1..n] of var 0..1: leaving;
    % The steps that open a peak, that pass its top, and that close it.
    array[1..n] of var 0..1: opens; array[1..n] of var 0..1: tops; array[1..n] of var 0..1: closes;
    % The steps that end the first phase, and that start the last.
    array[int] of var int: sets_out = [0] ++ [ahead[i - 1] - ahead[i] | i in 2..n];
    array[int] of var int: departs = [0] ++ [leaving[i] - leaving[i - 1] | i in 2..n];
  } in
  ahead[1] = 1 /\ climbing[1] + descending[1] + resting[1] + leaving[1] + opens[1] + tops[1] + closes[1] = 0 /\
  climbing[n] + descending[n] = 0 /\
  forall(i in 2..n)(
    ahead[i] + climbing[i] + descending[i] + resting[i] + leaving[i] = 1 /\
    climbing[i] = climbing[i - 1] + opens[i] - tops[i] /\ tops[i] <= climbing[i - 1] /\
    descending[i] = descending[i - 1] + tops[i] - closes[i] /\
    sets_out[i] >= 0 /\ departs[i] >= 0 /\ sets_out[i] <= opens[i] + departs[i] /\ closes[i] <= resting[i]) /\
  let {
    array[1..n] of var 0..1: drops;
    constraint drops[1] = 0;
    constraint forall(i in 2..n)(
      drops[i] >= tops[i] /\ drops[i] >= closes[i] /\ drops[i] <= tops[i] + closes[i] /\
      drops[i] <= tops[i] + descending[i - 1]);
  } in
  catalog_tie(x, 0, [climbing[i] + leaving[i] | i in 1..n], [opens[i] + departs[i] | i in 1..n],
    [ahead[i] + descending[i] + closes[i] | i in 1..n], drops) /\
  catalog_linear_runs([width], [], [climbing[i] + descending[i] | i in 1..n], opens, 0);
