% Load a cargo plane's bays so that the weight ahead of the wing equals the weight behind it, to within
% a tonne. The wing's own bay counts for neither side. Carry as much as possible.
% expect objective: 39
include "catalog.mzn";

array[int] of int: capacity = [2, 4, 6, 8, 8, 7, 5, 3];
set of int: Bay = index_set(capacity);
array[Bay] of var 0..max(capacity): load;
var 3..5: wing;

constraint forall(b in Bay)(load[b] <= capacity[b]);
constraint equilibrium(load, wing - 1, wing + 1, 2, 1, 1, 1, "sum_ctr");

solve maximize sum(load);

output ["bay load\n"] ++
  [show_int(3, b) ++ show_int(5, load[b]) ++ "  " ++ concat(["#" | k in 1..fix(load[b])]) ++
   if b = fix(wing) then "  <- wing\n" else "\n" endif | b in Bay] ++
  ["total: \(sum(load)) tonnes\n"];
