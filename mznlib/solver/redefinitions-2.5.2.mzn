% FlatZinc arrays have one dimension, so the index sets of a matrix travel as arguments.

predicate javacat_int_element2d(var int: row, var int: column, set of int: rows, set of int: columns,
  array[int] of var int: xs, var int: y);

predicate array_var_int_element2d_nonshifted(var int: idx1, var int: idx2,
  array[int, int] of var int: xs, var int: y) =
  javacat_int_element2d(idx1, idx2, index_set_1of2(xs), index_set_2of2(xs), array1d(xs), y);

predicate javacat_bool_element2d(var int: row, var int: column, set of int: rows, set of int: columns,
  array[int] of var bool: xs, var bool: y);

predicate array_var_bool_element2d_nonshifted(var int: idx1, var int: idx2,
  array[int, int] of var bool: xs, var bool: y) =
  javacat_bool_element2d(idx1, idx2, index_set_1of2(xs), index_set_2of2(xs), array1d(xs), y);

predicate javacat_set_element2d(var int: row, var int: column, set of int: rows, set of int: columns,
  array[int] of var set of int: xs, var set of int: y);

predicate array_var_set_element2d_nonshifted(var int: idx1, var int: idx2,
  array[int, int] of var set of int: xs, var set of int: y) =
  javacat_set_element2d(idx1, idx2, index_set_1of2(xs), index_set_2of2(xs), array1d(xs), y);

% Floats have no builtin for a matrix, so its rows are laid end to end.
predicate array_var_float_element2d_nonshifted(var int: idx1, var int: idx2,
  array[int, int] of var float: xs, var float: y) =
  let {
    set of int: columns = index_set_2of2(xs);
    var int: offset = (idx1 - min(index_set_1of2(xs))) * card(columns) + idx2 - min(columns);
  } in idx2 in columns /\ array_var_float_element(offset + 1, array1d(xs), y);
