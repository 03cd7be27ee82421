% A clinic books follow-up visits over three weeks, each inside its patient's window. It opens only on
% the weekdays that it needs, and wants those to be equally busy.
% expect objective: 1
include "catalog.mzn";

enum Patient = {Ada, Ben, Cleo, Dev, Eli, Fay, Gus};
array[0..6] of string: weekday = array1d(0..6, ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"]);
% Day 0 is a Monday.
array[Patient] of set of int: window = [0..1, 1..2, 7..8, 9..11, 10..11, 14..15, 17..18];
array[Patient] of var 0..20: day;

constraint forall(p in Patient)(day[p] in window[p]);

var int: imbalance = balance_modulo(day, 7);
solve minimize imbalance;

output [weekday[d] ++ ": " ++
        join(", ", ["\(p) (week \(fix(day[p]) div 7 + 1))" | p in Patient where fix(day[p]) mod 7 = d]) ++ "\n"
       | d in 0..6 where exists(p in Patient)(fix(day[p]) mod 7 = d)] ++
  ["busiest minus quietest: \(imbalance)\n"];
