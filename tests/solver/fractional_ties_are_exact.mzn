% In doubles, 0.1 + 0.2 is not 0.3. The solutions of a + 2 * b = c are (0,0,0), (1,0,1), (2,0,2), (3,0,3), (0,1,2) and (1,1,3).
% expect solutions: 6
var 0..3: a;
var 0..3: b;
var 0..3: c;
constraint 0.1 * a + 0.2 * b = 0.1 * c;
constraint a / 3 + 0.1 * c <= 1.0 + 0.1 + 0.2;
solve satisfy;
