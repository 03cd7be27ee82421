% A circuit and a subcircuit that share their first successor.
% expect solutions: 126
include "globals.mzn";
array[-1..3] of var -2..4: tour;
array[0..3] of var -1..4: part;
constraint circuit(tour) /\ subcircuit(part) /\ tour[-1] = part[0];
solve satisfy;
