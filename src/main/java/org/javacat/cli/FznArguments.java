package org.javacat.cli;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.javacat.base.InputException;
import org.javacat.base.Technique;
import org.jspecify.annotations.Nullable;

/** The command line of {@code fzn-javacat}. Parsed by hand, as a library for it would double the time to start. */
final class FznArguments {
    private static final String HELP = """
            Usage: fzn-javacat [FLAGS] MODEL.fzn
            Solves a FlatZinc model, or with - the one on standard input.
            For a MiniZinc model, run: minizinc --solver javacat MODEL.mzn

              -a, --all-solutions      print every solution, or every improving one
              -i, --intermediate       print every improving solution
              -n, --num-solutions N    stop after N solutions; 0 for all
                  --stop-after N       the same, but 0 sets no limit
              -f, --free-search        let the solver depart from the search annotation
              -p, --parallel N         search on N threads; 0 for one on each core
              -r, --random-seed N      seed the random choices with N
              -s, --statistics         print statistics
              -t, --time-limit MS      stop after MS milliseconds, loading included; 0 for no limit
              -v, --verbose            report progress on standard error
                  --without LIST       switch off these techniques, given with commas between
                  --no-TECHNIQUE       switch off one, as in --no-cores
                  --force LIST         keep these techniques running, however little they gain
                  --restart KIND       restart an annotated search: none, constant, linear, luby or geometric
                  --restart-scale N    conflicts in the first run; 250 by default
                  --restart-base X     growth of geometric runs; 1.5 by default
                  --memory MB          the most memory for Java's heap
                  --audit              check every inference against its constraint; slow
              -h, --help               print this text
                  --version            print the version

            JAVACAT_JAVA_OPTS holds options for Java, such as -Xmx8g for 8 GB of memory.
            """;

    static final String AS_ANNOTATED = "model";
    private static final List<String> RESTART_KINDS = List.of("none", "constant", "linear", "luby", "geometric");
    private static final String WITHOUT_ONE = "--no-";
    private static final int MAX_THREADS = 1024;
    private static final String SHORT_FLAGS_WITH_VALUE = "nprt";

    boolean help;
    boolean version;
    boolean all;
    boolean intermediate;
    boolean free;
    boolean statistics;
    boolean verbose;
    boolean audit;
    int threads = 1;
    long seed;
    final Set<Technique> off = new LinkedHashSet<>();
    final Set<Technique> forced = new LinkedHashSet<>();

    /** {@link #AS_ANNOTATED}, or one of {@link #RESTART_KINDS}. */
    String restart = AS_ANNOTATED;

    long restartScale = 250;
    double restartBase = 1.5;

    /** 0 when {@code -n} is absent. */
    long solutionLimit;

    /** 0 for none. */
    long timeLimitMillis;

    private @Nullable String file;

    /** A fault in the arguments is an {@link InputException}. */
    FznArguments(String... arguments) {
        Deque<String> rest = new ArrayDeque<>(List.of(arguments));
        boolean onlyFiles = false;
        while (!rest.isEmpty()) {
            String argument = rest.pop();
            if (onlyFiles || argument.length() < 2 || argument.charAt(0) != '-') {
                setFile(argument);
            } else if (argument.equals("--")) {
                onlyFiles = true;
            } else if (argument.startsWith("--")) {
                longFlag(argument, rest);
            } else {
                shortFlags(argument, rest);
            }
        }
    }

    static String help() {
        return HELP + "The techniques: " + Technique.labels() + ".\n";
    }

    String file() {
        if (file == null) {
            throw new InputException("no FlatZinc file was given");
        }
        return file;
    }

    private void setFile(String name) {
        if (file != null) {
            throw new InputException("one model at a time, but got both '" + file + "' and '" + name + "'");
        }
        file = name;
    }

    private void longFlag(String argument, Deque<String> rest) {
        int equals = argument.indexOf('=');
        if (equals < 0) {
            apply(argument, rest);
            return;
        }
        Deque<String> value = new ArrayDeque<>(List.of(argument.substring(equals + 1)));
        apply(argument.substring(0, equals), value);
        if (!value.isEmpty()) {
            throw new InputException(argument.substring(0, equals) + " takes no value");
        }
    }

    /** Takes {@code -as} for {@code -a -s}, and {@code -n5} for {@code -n 5}. */
    private void shortFlags(String argument, Deque<String> rest) {
        for (int i = 1; i < argument.length(); i++) {
            char letter = argument.charAt(i);
            boolean takesValue = SHORT_FLAGS_WITH_VALUE.indexOf(letter) >= 0;
            if (takesValue && i + 1 < argument.length()) {
                rest.push(argument.substring(i + 1));
            }
            apply("-" + letter, rest);
            if (takesValue) {
                return;
            }
        }
    }

    private void apply(String flag, Deque<String> rest) {
        switch (flag) {
            case "-h", "--help" -> help = true;
            case "--version" -> version = true;
            case "-a", "--all-solutions" -> all = true;
            case "-i", "--intermediate" -> intermediate = true;
            case "-f", "--free-search" -> free = true;
            case "-s", "--statistics" -> statistics = true;
            case "-v", "--verbose" -> verbose = true;
            case "-n", "--num-solutions" -> {
                long count = count(flag, rest, Long.MAX_VALUE);
                solutionLimit = count == 0 ? Long.MAX_VALUE : count;
            }
            // MiniZinc's IDE shows a default, and 0 must leave things as they are.
            case "--stop-after" -> solutionLimit = count(flag, rest, Long.MAX_VALUE);
            case "-p", "--parallel" -> {
                int count = (int) count(flag, rest, MAX_THREADS);
                threads = count == 0 ? Runtime.getRuntime().availableProcessors() : count;
            }
            case "-t", "--time-limit" -> timeLimitMillis = count(flag, rest, Long.MAX_VALUE);
            // MiniZinc passes seeds on as unsigned numbers, so any integer must do.
            case "-r", "--random-seed" -> seed = integer(flag, rest).longValue();
            case "--audit" -> audit = true;
            case "--without" -> addTechniques(flag, rest, off, forced);
            case "--force" -> addTechniques(flag, rest, forced, off);
            case "--restart" -> restart = restartKind(flag, rest);
            case "--restart-scale" ->
                restartScale = (long) atLeastOne(flag, integer(flag, rest).toString());
            case "--restart-base" -> restartBase = atLeastOne(flag, rest.isEmpty() ? "" : rest.pop());
            // The launcher has acted on it.
            case "--memory" -> count(flag, rest, Integer.MAX_VALUE);
            default -> {
                if (!flag.startsWith(WITHOUT_ONE)) {
                    throw new InputException("unknown flag " + flag);
                }
                addTechniques(flag, new ArrayDeque<>(List.of(flag.substring(WITHOUT_ONE.length()))), off, forced);
            }
        }
    }

    private static String restartKind(String flag, Deque<String> rest) {
        String kind = rest.isEmpty() ? "" : rest.pop();
        if (!kind.equals(AS_ANNOTATED) && !RESTART_KINDS.contains(kind)) {
            throw new InputException(
                    flag + " needs one of " + String.join(", ", RESTART_KINDS) + ", not '" + kind + "'");
        }
        return kind;
    }

    private static double atLeastOne(String flag, String text) {
        String refusal = flag + " needs a number of at least 1, not '" + text + "'";
        try {
            double value = Double.parseDouble(text);
            if (value >= 1) {
                return value;
            }
        } catch (NumberFormatException e) {
            throw new InputException(refusal, e);
        }
        throw new InputException(refusal);
    }

    private static void addTechniques(String flag, Deque<String> rest, Set<Technique> chosen, Set<Technique> opposite) {
        if (rest.isEmpty()) {
            throw new InputException(flag + " needs some of " + Technique.labels());
        }
        for (String label : rest.pop().split(",", -1)) {
            // An empty list is the default that MiniZinc shows, so it must be accepted.
            if (label.isBlank()) {
                continue;
            }
            Technique technique;
            try {
                technique = Technique.labelled(label.strip());
            } catch (IllegalArgumentException e) {
                throw new InputException(flag + ": " + e.getMessage(), e);
            }
            if (opposite.contains(technique)) {
                throw new InputException("'" + technique.label() + "' is given to both --without and --force");
            }
            chosen.add(technique);
        }
    }

    private static long count(String flag, Deque<String> rest, long most) {
        BigInteger value = integer(flag, rest);
        if (value.signum() < 0 || value.compareTo(BigInteger.valueOf(most)) > 0) {
            throw new InputException(flag + " needs a number from 0 to " + most + ", not " + value);
        }
        return value.longValue();
    }

    private static BigInteger integer(String flag, Deque<String> rest) {
        if (rest.isEmpty()) {
            throw new InputException(flag + " needs a whole number");
        }
        String text = rest.pop();
        try {
            return new BigInteger(text);
        } catch (NumberFormatException e) {
            throw new InputException(flag + " needs a whole number, not '" + text + "'", e);
        }
    }
}
