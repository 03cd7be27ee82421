include "javacat/globals.mzn";

% The choice is a position in start, or 0 for none.
predicate fzn_alternative(var opt int: span_start, var int: span_duration,
  array[int] of var opt int: start, array[int] of var int: duration) =
  let {
    array[int] of var opt int: options = array1d(start);
    var 0..length(start): choice;
  } in
  (occurs(span_start) <-> choice > 0) /\ span_duration = ([0] ++ array1d(duration))[choice + 1] /\
  forall(i in index_set(options))(
    (occurs(options[i]) <-> choice = i) /\ javacat_option(javacat_start(options[i]), javacat_start(span_start), occurs(options[i]))
  );
