% Odd, even and negative fixed exponents on a base of either sign.
% expect solutions: 3
var -3..3: x;
constraint pow(x, 3) <= 1 /\ pow(x, 2) <= 4;
constraint int_pow_fixed(x, -1, let { var -1..1: inverse } in inverse);
solve satisfy;
