% Division of a variable that rounds down, and its remainder.

include "catalog/support/arguments.mzn";
include "catalog/support/fixed.mzn";

% A look-up keeps the holes in a narrow domain; arithmetic avoids listing a wide one.
function var int: catalog_mod(var int: v, int: m) :: promise_total =
  if catalog_narrow([v]) then
    if lb(v) >= 0 /\ ub(v) < m then v else [catalog_mod(k, m) | k in lb(v)..ub(v)][v - lb(v) + 1] endif
  else
    let { var 0..m - 1: remainder; constraint remainder = v - m * catalog_div(v, m) } in remainder
  endif;

function var int: catalog_div(var int: v, int: m) :: promise_total =
  let {
    var if has_bounds(v) then catalog_div(lb(v), m)..catalog_div(ub(v), m) else -infinity..infinity endif: quotient;
    constraint m * quotient <= v /\ v < m * quotient + m;
  } in quotient;
