% Generated from Pattern.java. To renew it: mvn test -Dtest=LibraryFilesTest -Dreference.update
%
% Features: 1 one, 2 width, 3 surf, 4 min, 5 max, 6 height, 7 range.
% Aggregators: 1 sum, 2 min, 3 max, 4 all_equal, 5 increasing, 6 decreasing.
% Marks: 1 out, 2 maybe, 3 found, 4 in.

% A pattern's code is its place in this list.
function array[int] of string: catalog_series_patterns() = [
  "increasing",
  "decreasing",
  "increasing_sequence",
  "decreasing_sequence",
  "strictly_increasing_sequence",
  "strictly_decreasing_sequence",
  "increasing_terrace",
  "decreasing_terrace",
  "plateau",
  "plain",
  "proper_plateau",
  "proper_plain",
  "peak",
  "valley",
  "summit",
  "gorge",
  "dip_on_increasing_sequence",
  "bump_on_decreasing_sequence",
  "steady",
  "steady_sequence",
  "inflexion",
  "zigzag"];

% Arc 3 * (state - 1) + letter leads to this state. The start is 1, and the letters are <, = and >.
function array[int] of int: catalog_series_targets(int: pattern) =
  if pattern = 1 then [1, 1, 1]
  elseif pattern = 2 then [1, 1, 1]
  elseif pattern = 3 then [2, 1, 1, 2, 2, 1]
  elseif pattern = 4 then [1, 1, 2, 1, 2, 2]
  elseif pattern = 5 then [2, 1, 1, 2, 1, 1]
  elseif pattern = 6 then [1, 1, 2, 1, 1, 2]
  elseif pattern = 7 then [2, 1, 1, 2, 3, 1, 2, 3, 1]
  elseif pattern = 8 then [1, 1, 2, 1, 3, 2, 1, 3, 2]
  elseif pattern = 9 then [2, 1, 1, 2, 2, 1]
  elseif pattern = 10 then [1, 1, 2, 1, 2, 2]
  elseif pattern = 11 then [2, 1, 1, 2, 3, 1, 2, 3, 1]
  elseif pattern = 12 then [1, 1, 2, 1, 3, 2, 1, 3, 2]
  elseif pattern = 13 then [2, 1, 1, 2, 2, 3, 2, 3, 3]
  elseif pattern = 14 then [1, 1, 2, 3, 2, 2, 3, 3, 2]
  elseif pattern = 15 then [2, 1, 1, 2, 3, 4, 2, 3, 1, 2, 4, 4]
  elseif pattern = 16 then [1, 1, 2, 4, 3, 2, 1, 3, 2, 4, 4, 2]
  elseif pattern = 17 then [2, 1, 1, 3, 1, 1, 3, 1, 4, 5, 1, 1, 3, 1, 1]
  elseif pattern = 18 then [1, 1, 2, 1, 1, 3, 4, 1, 3, 1, 1, 5, 1, 1, 3]
  elseif pattern = 19 then [1, 1, 1]
  elseif pattern = 20 then [1, 2, 1, 1, 2, 1]
  elseif pattern = 21 then [2, 1, 3, 2, 2, 3, 2, 3, 3]
  elseif pattern = 22 then [2, 1, 3, 2, 1, 4, 5, 1, 3, 6, 1, 3, 2, 1, 7, 2, 1, 7, 6, 1, 3]
  else [] endif;

% By arc: its letter's earlier item is in no occurrence, goes as the next does, is in a new one, or in the open one.
function array[int] of int: catalog_series_marks(int: pattern) =
  if pattern = 1 then [3, 1, 1]
  elseif pattern = 2 then [1, 1, 3]
  elseif pattern = 3 then [3, 1, 1, 4, 2, 1]
  elseif pattern = 4 then [1, 1, 3, 1, 2, 4]
  elseif pattern = 5 then [3, 1, 1, 4, 1, 1]
  elseif pattern = 6 then [1, 1, 3, 1, 1, 4]
  elseif pattern = 7 then [1, 1, 1, 1, 2, 1, 3, 2, 1]
  elseif pattern = 8 then [1, 1, 1, 1, 2, 1, 1, 2, 3]
  elseif pattern = 9 then [1, 1, 1, 1, 2, 3]
  elseif pattern = 10 then [1, 1, 1, 3, 2, 1]
  elseif pattern = 11 then [1, 1, 1, 1, 2, 1, 1, 2, 3]
  elseif pattern = 12 then [1, 1, 1, 1, 2, 1, 3, 2, 1]
  elseif pattern = 13 then [1, 1, 1, 2, 2, 3, 1, 2, 4]
  elseif pattern = 14 then [1, 1, 1, 3, 2, 2, 4, 2, 1]
  elseif pattern = 15 then [1, 1, 1, 2, 2, 3, 2, 2, 1, 1, 2, 4]
  elseif pattern = 16 then [1, 1, 1, 3, 2, 2, 1, 2, 2, 4, 2, 1]
  elseif pattern = 17 then [1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 1, 1, 3, 1, 1]
  elseif pattern = 18 then [1, 1, 1, 1, 1, 1, 2, 1, 1, 1, 1, 2, 1, 1, 3]
  elseif pattern = 19 then [1, 3, 1]
  elseif pattern = 20 then [1, 3, 1, 1, 4, 1]
  elseif pattern = 21 then [1, 1, 1, 2, 2, 3, 3, 2, 2]
  elseif pattern = 22 then [1, 1, 1, 1, 1, 2, 2, 1, 1, 3, 1, 1, 1, 1, 3, 1, 1, 4, 4, 1, 1]
  else [] endif;

% The items at the start of an occurrence that are not measured.
function int: catalog_series_before(int: pattern) =
  [0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 0, 0, 1, 1][pattern];

% Those at its end.
function int: catalog_series_after(int: pattern) =
  [0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0, 0, 1, 1][pattern];

% The letters of the shortest occurrence.
function int: catalog_series_shortest(int: pattern) =
  [1, 1, 1, 1, 1, 1, 3, 3, 2, 2, 3, 3, 2, 2, 2, 2, 5, 5, 1, 1, 2, 3][pattern];

% The fewest letters from finding one to finding the next.
function int: catalog_series_period(int: pattern) =
  [1, 1, 2, 2, 2, 2, 2, 2, 2, 2, 3, 3, 2, 2, 2, 2, 3, 3, 1, 2, 1, 3][pattern];

% The patterns whose width varies.
function set of int: catalog_series_stretchable() = {3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 20, 21, 22};

% The patterns whose items all differ.
function set of int: catalog_series_strict() = {1, 2, 5, 6};
