% Enums as items, indices and counters; no item and no pair; tight bounds; data by position beside absent items.
% expect solutions: 1
% expect solution: shift = [Night, Night, Off]; nights = 2
include "catalog/counter_automaton.mzn";
enum Day = {Mon, Tue, Wed};
enum Shift = {Early, Night, Off};
enum Counter = {Unused, Count};
any: C = counter(Count);
any: count_nights = arc(1, equal_to(ITEM, Night), 1, C <- C + 1) ++ arc(1, one_of(ITEM, {Early, Off}), 1);
array[Day] of var Shift: shift;
array[Day] of int: wage = [1, 2, 4];
var int: nights = item_automaton(shift, 1, {1}, C <- 0, count_nights, C);
constraint assert(lb(nights) = 0 /\ ub(nights) = 3, "the bounds of a count");
constraint pair_automaton(shift, 1, {2}, [], arc(1, STAYS, 1) ++ arc(1, RISES, 2));
constraint item_automaton([s | s in shift where s = Night], 1, {1}, C <- 0, arc(1, ALWAYS, 1, C <- C + at_position(wage)), C) = 3;

array[1..0] of var 0..1: nothing;
constraint item_automaton(nothing, 1, {1}, C <- 7, count_nights, C) = 7;
constraint pair_automaton([shift[Mon]], 1, {1}, C <- 7, arc(1, RISES, 1, C <- 0), 2 * C) = 14;
constraint not pair_automaton([shift[Mon]], 1, {2}, [], arc(1, ALWAYS, 2));

array[1..9] of var 0..9: digits = [let { var 0..9: d } in d | i in 1..9];
any: turn = C <- C + 1;
var int: turns = pair_automaton(digits, 1, 1..3, C <- 0, arc(1, RISES, 2) ++ arc(1, FALLS, 3) ++ arc(1, STAYS, 1) ++
  arc(2, FALLS, 3, turn) ++ arc(2, ALWAYS, 2) ++ arc(3, RISES, 2, turn) ++ arc(3, ALWAYS, 3), C);
var int: capped = item_automaton(digits, 1, {1}, C <- 0, arc(1, less_than(C, 4), 1, turn) ++ arc(1, ALWAYS, 1), C);
constraint assert(ub(turns) = 7 /\ ub(capped) = 4, "bounds by states and by guards");
solve :: int_search(digits, input_order, indomain_min) satisfy;
constraint sum(digits) + turns + capped = 4;
