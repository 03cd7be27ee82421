include "javacat/globals.mzn";

% While b is true, copies of the variables are in the table. While it is false, each row has a clause against it.
predicate javacat_table_iff(array[int] of var int: x, array[int] of int: cells, int: rows, var bool: b) =
  let { int: n = length(x); } in
  if rows = 0 \/ n = 0 then b = (rows > 0) else
    let {
      array[int] of set of int: column = [{cells[(row - 1) * n + i] | row in 1..rows} | i in 1..n];
      array[int] of var int: copy = [let { var column[i]: y; } in y | i in 1..n];
    } in
    javacat_table_int(copy, cells) /\
    forall(i in 1..n)(
      (b -> x[i] in column[i]) /\ (b \/ copy[i] = cells[i]) /\
      forall(v in column[i])(clause([x[i] = v], [b, copy[i] = v]) /\ clause([copy[i] = v], [b, x[i] = v]))
    ) /\
    forall(row in 1..rows)(clause([b], [x[i] = cells[(row - 1) * n + i] | i in 1..n]))
  endif;
