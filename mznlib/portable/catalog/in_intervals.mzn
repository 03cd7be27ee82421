include "catalog/support/intervals.mzn";

/** @group catalog.arithmetic
  \a x lies in at least one of the intervals \a low[k]..\a up[k].

  Edge cases: Both ends are included. The intervals may overlap and come in any order.

  Restrictions: There is at least one interval, and no \a low is above its \a up.

  Words: time windows, opening hours, allowed ranges, operating zones, prohibited zones, availability, in

  Example: in_intervals(14, [8, 13], [11, 17])
*/
predicate in_intervals(var int: x, array[int] of int: low, array[int] of int: up) =
  catalog_check_intervals("in_intervals", "INTERVALS", low, up) /\ catalog_in(x, catalog_union(low, up));

test in_intervals(int: x, array[int] of int: low, array[int] of int: up) =
  catalog_check_intervals("in_intervals", "INTERVALS", low, up) /\ catalog_in(x, catalog_union(low, up));
