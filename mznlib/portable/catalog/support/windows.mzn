% Sums over every window of a sequence. Every function is total.

include "catalog/support/counters.mzn";
include "catalog/support/intervals.mzn";

% x is 1-based. Wide windows are differences of running sums, so the size does not depend on the width.
function array[int] of var int: catalog_window_sums(array[int] of var int: x, int: width) :: promise_total =
  if width <= 16 then [sum(x[i - width + 1..i]) | i in width..length(x)]
  else
    let { array[int] of var int: total = [0] ++ catalog_running_sum(x) } in
    [total[i + 1] - total[i + 1 - width] | i in width..length(x)]
  endif;

function array[int] of int: catalog_window_sums(array[int] of int: x, int: width) =
  [sum(j in i - width + 1..i)(x[j]) | i in width..length(x)];

function array[int] of var int: catalog_memberships(array[int] of var int: x, set of int: values) :: promise_total =
  if card(values) = 1 then [bool2int(v = min(values)) | v in x] else [bool2int(catalog_in(v, values)) | v in x] endif;

function array[int] of int: catalog_memberships(array[int] of int: x, set of int: values) =
  [bool2int(v in values) | v in x];

predicate catalog_window_counts_within(int: low, int: up, int: width, array[int] of var int: x, set of int: values) =
  forall(total in catalog_window_sums(catalog_memberships(x, values), width))(total in low..up);

test catalog_window_counts_within(int: low, int: up, int: width, array[int] of int: x, set of int: values) =
  forall(total in catalog_window_sums(catalog_memberships(x, values), width))(total in low..up);

function var int: catalog_windows_within(int: low, int: up, int: width, array[int] of var int: x) :: promise_total =
  sum(total in catalog_window_sums(x, width))(low <= total /\ total <= up);

function int: catalog_windows_within(int: low, int: up, int: width, array[int] of int: x) =
  sum(total in catalog_window_sums(x, width))(low <= total /\ total <= up);
