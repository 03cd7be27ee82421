% Sorting by odd-even merges: about n log^2 n minima and maxima, which pass bounds on and need no permutation.
% The recursive functions have no let, since MiniZinc 2.6.4 mixes up the local variables of nested calls.

function array[int] of var int: catalog_ascending(array[int] of var int: x) :: promise_total =
  if length(x) < 2 then array1d(x)
  else
    catalog_merged(catalog_ascending(catalog_alternate(array1d(x), 1)),
      catalog_ascending(catalog_alternate(array1d(x), 0)))
  endif;

function array[int] of int: catalog_ascending(array[int] of int: x) = sort(array1d(x));

function array[int] of var int: catalog_merged(array[int] of var int: x, array[int] of var int: y) :: promise_total =
  if length(x) = 0 then y
  elseif length(y) = 0 then x
  elseif length(x) + length(y) = 2 then [min(x[1], y[1]), max(x[1], y[1])]
  else
    catalog_woven(catalog_merged(catalog_alternate(x, 1), catalog_alternate(y, 1)),
      catalog_merged(catalog_alternate(x, 0), catalog_alternate(y, 0)))
  endif;

function array[int] of var int: catalog_alternate(array[int] of var int: x, int: parity) :: promise_total =
  [x[i] | i in index_set(x) where i mod 2 = parity];

% Taken in turn, the two merges are sorted, except that an item of even may belong after the next of odd.
function array[int] of var int: catalog_woven(array[int] of var int: odd, array[int] of var int: even)
    :: promise_total =
  [ if k = 1 then odd[1]
    elseif k div 2 > length(even) then odd[k div 2 + 1]
    elseif k div 2 = length(odd) then even[k div 2]
    elseif k mod 2 = 0 then min(even[k div 2], odd[k div 2 + 1])
    else max(even[k div 2], odd[k div 2 + 1]) endif
  | k in 1..length(odd) + length(even)];

% Each of two sorted arrays is the lower one at some place.
predicate catalog_interlaced(array[int] of var int: x, array[int] of var int: y) =
  exists(i in index_set(x))(x[i] < y[i]) /\ exists(i in index_set(x))(x[i] > y[i]);

test catalog_interlaced(array[int] of int: x, array[int] of int: y) =
  exists(i in index_set(x))(x[i] < y[i]) /\ exists(i in index_set(x))(x[i] > y[i]);
