include "javacat/globals.mzn";

% The choice is a position in s, or 0 for none.
predicate fzn_alternative(var opt int: s0, var int: d0, array[int] of var opt int: s, array[int] of var int: d) =
  let {
    array[int] of var opt int: options = array1d(s);
    var 0..length(s): choice;
  } in
  (occurs(s0) <-> choice > 0) /\ d0 = ([0] ++ array1d(d))[choice + 1] /\
  forall(i in index_set(options))(
    (occurs(options[i]) <-> choice = i) /\ javacat_option(javacat_start(options[i]), javacat_start(s0), occurs(options[i]))
  );
