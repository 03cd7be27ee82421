% Integer, Boolean and set matrices whose index sets do not start at 1, read at one pair of indices that may fall outside.
% expect solutions: 11
var -1..2: row;
var 2..5: column;
var 0..2: x;
var bool: flag;
var set of 1..2: s;
constraint array2d(0..1, 3..4, [5, 7, 7, 9])[row, column] >= 7;
constraint array2d(0..1, 3..4, [0, x, 2 - x, 1])[row, column] = 2;
constraint array2d(0..1, 3..4, [false, flag, true, true])[row, column];
constraint card(array2d(0..1, 3..4, [{}, s, s union {1}, {}])[row, column]) >= 1;
solve satisfy;
