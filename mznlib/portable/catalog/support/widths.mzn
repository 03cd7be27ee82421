% The widths of peaks, or of valleys with a sign of -1. Arrays are 1-based and not empty.

include "catalog/support/linear/widths.mzn";
include "catalog/support/steps.mzn";

% At i, the first rise of the latest ascent, or 0. A peak whose last fall is at i has the width i minus this.
function array[int] of var int: catalog_ascent_starts(array[int] of var int: x, int: sign) :: promise_total =
  let { array[int] of var bool: rising = catalog_rising(x, sign) } in
  catalog_latest([false] ++ [rising[i] /\ not rising[i - 1] | i in 2..length(x)]);

function array[int] of var int: catalog_least_width_so_far(array[int] of var int: x, int: sign) :: promise_total =
  let {
    int: n = length(x);
    array[int] of var int: start = catalog_ascent_starts(x, sign);
    array[int] of var bool: falls = catalog_rises(x, -sign);
    array[int] of var bool: rising = catalog_rising(x, sign);
    % The latest peak may still widen, so it is kept apart from those before it. n stands for none.
    array[1..n] of var 1..n: latest;
    array[1..n] of var 1..n: earlier;
    constraint latest[1] = n /\ earlier[1] = n;
    constraint forall(i in 2..n)(
      latest[i] = catalog_either(falls[i] /\ start[i] > 0, i - start[i], latest[i - 1]) /\
      earlier[i] = min(earlier[i - 1], catalog_either(rising[i], latest[i - 1], n)));
  } in [let { var int: least = min(latest[i], earlier[i]) } in catalog_either(least < n, least, 0) | i in 1..n];

% Every peak is at least w wide and, if reached is set, some peak is exactly w wide.
predicate catalog_peaks_as_wide_as(array[int] of var int: x, int: sign, int: w, bool: reached) =
  let {
    % The states: free; just at the end of a peak that is w wide; climbing for 0..w steps; and 1..w steps
    % into a peak whose last fall came too soon. A second copy of them follows the first exact peak.
    int: free = 1;
    int: exact = 2;
    int: climbing = 3;
    int: short = climbing + w;
    int: size = short + w;
    int: copies = 1 + reached;
    int: last_copy = size * (copies - 1);
  } in
  regular(catalog_steps(x), copies * size, 7,
    array2d(1..copies * size, 1..7,
      [ let {
          int: step = if sign > 0 then s else 8 - s endif;
          int: age = q + 1 - if q > short then short else climbing endif;
        } in
        if q <= exact then
          if step <= 2 then climbing + if q = exact then last_copy else base endif
          elseif step >= 6 then base + free
          else base + q endif
        elseif step >= 6 then base + if age < w then short + age elseif age = w then exact else free endif
        elseif q <= short then base + climbing + min(age, w)
        elseif step <= 2 then 0
        else base + short + min(age, w) endif
      | base in [size * c | c in 0..copies - 1], q in 1..size, s in 1..7]),
    free, {exact} union (last_copy + free..last_copy + short));

predicate catalog_least_width(var int: width, array[int] of var int: x, int: sign) =
  let {
    int: n = length(x);
    set of int: possible = (1..n - 2) intersect if has_bounds(width) then dom(width) else 1..n endif;
  } in
  if card(possible) = 0 then
    width = 0 /\ not exists(c in catalog_peaks(x, sign))(c)
  elseif catalog_linear(x) then
    catalog_linear_least_width(width, catalog_signed(x, sign))
  elseif is_fixed(width) then
    catalog_peaks_as_wide_as(x, sign, min(possible), true)
  else
    let {
      array[int] of var int: start = catalog_ascent_starts(x, sign);
      array[int] of var bool: falls = catalog_rises(x, -sign);
      array[int] of var bool: rises = catalog_rises(x, sign);
      % True at i when the next strict move after item i is a fall.
      array[1..n] of var bool: will_fall;
      constraint not will_fall[n];
      constraint forall(i in 2..n)(will_fall[i - 1] <-> falls[i] \/ (will_fall[i] /\ not rises[i]));
    } in
    width <= n - 2 /\
    catalog_least_or_0(width, [i - start[i] | i in 1..n], [falls[i] /\ not will_fall[i] /\ start[i] > 0 | i in 1..n]) /\
    forall(ends in catalog_peaks(x, sign))(ends -> width > 0) /\
    if min(possible) > 1 then catalog_peaks_as_wide_as(x, sign, min(possible), false) else true endif
  endif;
