% A conveyor follows a wanted speed, and pays the square of each change.
% expect objective: 37881
include "catalog.mzn";
int: n = 60;
array[1..n] of int: wanted = [60 + 17 * abs(t mod 20 - 10) + (t * t * 13) mod 61 | t in 1..n];
array[1..n] of var 0..300: speed;
array[2..n] of var -40..40: acceleration;
constraint forall(t in 2..n)(acceleration[t] = speed[t] - speed[t - 1]);
constraint inflexion(speed) <= 4;
solve minimize 25 * sum(t in 1..n)(abs(wanted[t] - speed[t])) + sum(a in acceleration)(a * a);
