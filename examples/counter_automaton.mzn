% A boiler must cover a day's demand for heat, in kilowatts by the hour. It burns at 400 kW or more, or not at all. Once
% lit it burns for three hours at least, and then rests for two. Each start costs 2500, and each change of output wears
% it by 1 for each kilowatt. Find the cheapest day on which no burn uses more than 5000 kWh.
% expect objective: 40930
include "catalog/counter_automaton.mzn";

array[int] of int: demand = [0, 0, 0, 0, 150, 620, 980, 1040, 700, 300, 0, 120, 0, 0, 0, 0, 450, 880, 1100, 960, 720, 0, 0, 500];
set of int: Hour = index_set(demand);
array[Hour] of var {0} union 400..1200: heat;
constraint forall(h in Hour)(heat[h] >= demand[h]);

enum State = {Off, Burning, Resting};
any: LIT = at_least(ITEM, 1);

% The fuel and the starts. No arc stops a short burn or lights a resting boiler, so such days are ruled out.
any: Hours = counter(1);
any: Cost = counter(2);
var int: running_cost = item_automaton(heat, Off, State, (Hours <- 0) ++ (Cost <- 0),
  arc(Off, LIT, Burning, (Hours <- 1) ++ (Cost <- Cost + 2500 + 3 * ITEM)) ++
  arc(Off, ALWAYS, Off) ++
  arc(Burning, LIT, Burning, (Hours <- Hours + 1) ++ (Cost <- Cost + 3 * ITEM)) ++
  arc(Burning, at_least(Hours, 3), Resting, Hours <- 0) ++
  arc(Resting, not LIT, Off),
  Cost);

any: Wear = counter(1);
var int: wear = pair_automaton(heat, 1, {1}, Wear <- 0, arc(1, ALWAYS, 1, Wear <- Wear + abs(NEXT - ITEM)), Wear);

any: Energy = counter(1);
any: Largest = counter(2);
var int: largest_burn = item_automaton(heat, 1, {1}, (Energy <- 0) ++ (Largest <- 0),
  arc(1, LIT, 1, (Energy <- Energy + ITEM) ++ (Largest <- max(Largest, Energy + ITEM))) ++
  arc(1, ALWAYS, 1, Energy <- 0),
  Largest);
constraint largest_burn <= 5000;

solve minimize running_cost + wear;

output ["hour demand  heat\n"] ++
  [show_int(4, h) ++ show_int(7, demand[h]) ++ show_int(6, heat[h]) ++ "\n" | h in Hour] ++
  ["running cost: \(running_cost), wear: \(wear), largest burn: \(largest_burn) kWh\n"];
