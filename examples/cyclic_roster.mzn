% Five teams share one rotating roster: each works row 1 in some week, row 2 in the next, and after row 5 row 1 again.
% Cover the three shifts every day, keep to the rules on runs and rest, and grant the staff's three wishes where possible.
% expect objective: 1
include "catalog/among_seq.mzn";
include "catalog/pattern.mzn";
include "catalog/stretch_circuit.mzn";

enum Shift = {Off, Early, Late, Night};
enum Day = {Mon, Tue, Wed, Thu, Fri, Sat, Sun};
set of int: Week = 1..5;
array[Week, Day] of var Shift: shift;
array[int] of var Shift: ring = array1d(shift);

constraint forall(d in Day, s in Early..Night)(sum(w in Week)(shift[w, d] = s) = 1);
% Each run has a least and a greatest length, also where the last Sunday meets the first Monday.
constraint stretch_circuit(ring, [Off, Early, Late, Night], [2, 2, 2, 2], [4, 4, 4, 3]);
% Shifts rotate forwards. This rule and the next are on paths, so the start is read again.
constraint pattern(ring ++ ring[1..1],
  [| Off, Early | Off, Late | Off, Night | Early, Late | Late, Night | Early, Off | Late, Off | Night, Off |]);
% Any eight days hold at least two days off.
constraint among_seq(2, 8, 8, ring ++ ring[1..7], {Off});

var int: split_weekends = sum(w in Week)((shift[w, Sat] = Off) != (shift[w, Sun] = Off));
var int: early_mondays_after_rest = sum(w in Week)(shift[w, Sun] = Off /\ shift[w mod card(Week) + 1, Mon] = Early);
var int: third_nights = sum(i in index_set(ring))(ring[i] = Night /\ ring[(i + 1) mod length(ring) + 1] = Night);
var int: cost = 5 * split_weekends + 2 * early_mondays_after_rest + third_nights;
solve minimize cost;

output ["     " ++ join(" ", [show(d) | d in Day]) ++ "\n"] ++
  ["\(w):   " ++ join("   ", [[".", "E", "L", "N"][fix(shift[w, d])] | d in Day]) ++ "\n" | w in Week] ++
  ["split weekends: \(split_weekends), cost: \(cost)\n"];
