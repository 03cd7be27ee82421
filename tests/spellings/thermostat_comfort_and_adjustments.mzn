% A thermostat earns for each step within a comfort band, and pays for heat, for any adjustment and for a large one.
% expect objective: 27468
include "catalog.mzn";
int: n = 96;
array[1..n] of int: comfort = [2150 - 14 * abs(t mod 48 - 28) + (t * t * 11) mod 90 | t in 1..n];
array[1..n] of var 1500..2600: set_point;
constraint peak(set_point) <= 3;
var int: pleased = count(t in 1..n)(set_point[t] >= comfort[t] /\ set_point[t] <= comfort[t] + 120);
var int: adjustments = sum(t in 2..n)(if set_point[t] = set_point[t - 1] then 0 else 1 endif);
var int: jolts = sum(t in 2..n)(abs(set_point[t] - set_point[t - 1]) > 100);
solve maximize 900 * pleased - 350 * adjustments - 500 * jolts - sum(t in 1..n)(set_point[t] - 1500);
