% The area between a load and a level under it. Arrays are 1-based, and every function is total. Any load above the
% limit is left out, which keeps the products small.

include "catalog/support/loads.mzn";

% A short horizon is listed. Otherwise starts and ends are ranked, and the load is a running sum in that order.
function var int: catalog_overload(array[int] of var int: start, array[int] of var int: finish,
    array[int] of var int: height, int: limit, int: level) :: promise_total =
  let { array[int] of var int: event = start ++ finish; set of int: events = index_set(event) } in
  if length(start) = 0 then 0
  elseif if catalog_bounded(event) then card(catalog_hull(event)) <= max(100, length(start)) else false endif then
    sum(t in catalog_hull(event))(max(0, min(limit, catalog_load_at(t, start, finish, height)) - level))
  else
    let {
      array[int] of var int: step = height ++ [-h | h in height];
      array[events] of var catalog_hull(event): instant;
      array[events] of var catalog_hull(step): jump;
      constraint forall(e in events)(
        let {
          var events: rank = 1 + sum(f in 1..e - 1)(event[f] <= event[e]) +
            sum(f in e + 1..length(event))(1 - bool2int(event[e] <= event[f]));
        } in instant[rank] = event[e] /\ jump[rank] = step[e]);
    } in
    sum(k in 1..length(event) - 1)(
      max(0, min(limit, sum(j in 1..k)(jump[j])) - level) * max(0, instant[k + 1] - instant[k]))
  endif;

function int: catalog_overload(array[int] of int: start, array[int] of int: finish, array[int] of int: height,
    int: limit, int: level) =
  let { array[int] of int: instant = sort(start ++ finish) } in
  sum(k in 1..length(instant) - 1)(
    max(0, min(limit, catalog_load_at(instant[k], start, finish, height)) - level) * (instant[k + 1] - instant[k]));
