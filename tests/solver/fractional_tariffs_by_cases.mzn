% Floats that cases, a table and a list of values define, under a float objective.
% expect objective: 5.7
% expect solution: n = 5; plan = 2; size = 1.5; bill = 4.1
var 0..9: n;
var 1..3: plan;
var {0.5, 1.5, 2.75}: size;
var 0.0..9.0: bill;
array[1..3] of float: rebate = [1 / 30, 0.1, 3 * 0.1];
constraint bill = if n < 3 then 0.9 * n elseif n < 6 then 0.8 * n + 0.1 else 0.7 * n + 1.0 endif;
constraint bill + rebate[plan] <= 4.2;
constraint size * n <= 7.5;
solve maximize bill + size + rebate[plan];
