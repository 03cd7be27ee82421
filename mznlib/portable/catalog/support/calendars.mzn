% Real time, and the virtual time of a machine, which stands still while the machine is down.

include "catalog/support/keys.mzn";
include "catalog/support/ragged.mzn";
include "catalog/support/spans.mzn";

% An end is judged by the instant before it.
predicate catalog_on_calendar(var int: virtual, var int: real, int: is_end, set of int: down) =
  let { array[int] of int: edge =
    if card(down) = 0 then [] else set_to_ranges(down) endif; set of int: stops = 1..length(edge) div 2 } in
  forall(s in stops)(real - is_end < edge[2 * s - 1] \/ real - is_end > edge[2 * s]) /\
  virtual = real - sum(s in stops)((edge[2 * s] - edge[2 * s - 1] + 1) * bool2int(real - is_end > edge[2 * s]));

test catalog_on_calendar(int: virtual, int: real, int: is_end, set of int: down) =
  let { array[int] of int: edge =
    if card(down) = 0 then [] else set_to_ranges(down) endif; set of int: stops = 1..length(edge) div 2 } in
  forall(s in stops)(real - is_end < edge[2 * s - 1] \/ real - is_end > edge[2 * s]) /\
  virtual = real - sum(s in stops)((edge[2 * s] - edge[2 * s - 1] + 1) * bool2int(real - is_end > edge[2 * s]));

function array[int] of set of int: catalog_downtimes(array[int] of int: low, array[int] of int: up,
    array[int] of int: sizes) =
  [ if array1d(sizes)[m] = 0 then {}
    else catalog_union(catalog_ragged_row(low, sizes, m), catalog_ragged_row(up, sizes, m)) endif
  | m in 1..length(sizes)];

% The arrays are 1-based.
predicate catalog_on_calendars(array[int] of var int: machine, array[int] of var int: virtual,
    array[int] of var int: real, array[int] of int: is_end, array[int] of int: ids, array[int] of set of int: down) =
  catalog_all_listed(machine, ids) /\
  forall(i in index_set(machine), m in index_set(ids))(
    if catalog_may_be(machine[i], ids[m])
    then machine[i] = ids[m] -> catalog_on_calendar(virtual[i], real[i], is_end[i], down[m]) else true endif);

test catalog_on_calendars(array[int] of int: machine, array[int] of int: virtual, array[int] of int: real,
    array[int] of int: is_end, array[int] of int: ids, array[int] of set of int: down) =
  catalog_all_listed(machine, ids) /\
  forall(i in index_set(machine), m in index_set(ids))(
    if catalog_may_be(machine[i], ids[m])
    then machine[i] = ids[m] -> catalog_on_calendar(virtual[i], real[i], is_end[i], down[m]) else true endif);

test catalog_may_be(var int: v, int: wanted) = if has_bounds(v) then wanted in dom(v) else true endif;

test catalog_may_be(int: v, int: wanted) = v = wanted;
