predicate javacat_restart_status(var int: s);

% The argument is an enum, and to take it as an integer would draw a warning.
predicate fzn_on_restart_status(var $$E: s) = javacat_restart_status(enum2int(s));
