package org.javacat.tools.minizinc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.javacat.base.InputException;

/** A solver as a user names it: {@code [LABEL=]ID [FLAGS...]}. */
public record SolverSpec(String label, String id, List<String> flags) {
    /** An equals sign after a flag belongs to that flag, as in {@code gecode -D n=5}. */
    private static final Pattern LABELLED = Pattern.compile("((?:(?!\\s-)[^=])+)=(.*)", Pattern.DOTALL);

    private static final String MODEL_FLAG = "-[DdI]|--(cmdline-data|data|search-dir)";

    public SolverSpec {
        flags = List.copyOf(flags);
    }

    public static SolverSpec parse(String text) {
        Matcher labelled = LABELLED.matcher(text.strip());
        boolean hasLabel = labelled.matches();
        List<String> words = ShellWords.split(hasLabel ? labelled.group(2) : text);
        if (words.isEmpty() || words.get(0).startsWith("-") || words.get(0).startsWith("=")) {
            throw new InputException("a solver is written [LABEL=]ID [FLAGS...], not: " + text);
        }
        String label = hasLabel ? labelled.group(1).strip() : String.join(" ", words);
        return new SolverSpec(label, words.get(0), words.subList(1, words.size()));
    }

    /** The flags that give the model data or an include folder. */
    public List<String> modelFlags() {
        return flags(true);
    }

    /** All the other flags. */
    List<String> solverFlags() {
        return flags(false);
    }

    private List<String> flags(boolean forModel) {
        List<String> chosen = new ArrayList<>();
        for (int i = 0; i < flags.size(); i++) {
            boolean isValue = i > 0 && flags.get(i - 1).matches(MODEL_FLAG);
            String flag = flags.get(i);
            if (forModel == (isValue || flag.matches(MODEL_FLAG + "|(?s)-[DI].+|[^-].*\\.(dzn|mzn)"))) {
                chosen.add(flag);
            }
        }
        return chosen;
    }

    /** The random seed among the flags, if there is one. */
    public Optional<String> seed() {
        return value("-r|--(random-)?seed");
    }

    /** The number of threads among the flags, as it is written. */
    public Optional<String> threads() {
        return value("-p|--parallel");
    }

    /** Solvers read 0 as one thread, as one for each core, or as an error, and Slurm could reserve none of these. */
    public void requireThreadCount() {
        String threads = threads().orElse("1");
        if (!threads.matches("0*[1-9]\\d{0,5}")) {
            throw new InputException(
                    "-p needs a number of threads from 1 up, and the solver '" + label + "' has '" + threads + "'");
        }
    }

    /** The value of the last such flag, which follows it or is joined to it. */
    private Optional<String> value(String names) {
        Pattern joined = Pattern.compile("(?:" + names + ")=?(?<value>-?\\d+)");
        for (int i = flags.size() - 1; i >= 0; i--) {
            Matcher flag = joined.matcher(flags.get(i));
            if (flag.matches()) {
                return Optional.of(flag.group("value"));
            }
            if (flags.get(i).matches(names)) {
                return Optional.of(i + 1 < flags.size() ? flags.get(i + 1) : "");
            }
        }
        return Optional.empty();
    }

    public static void requireDistinctLabels(List<SolverSpec> specs) {
        for (SolverSpec spec : specs) {
            if (specs.stream().filter(other -> other.label.equals(spec.label)).count() > 1) {
                throw new InputException(
                        "two solvers are called '" + spec.label + "'; tell them apart with LABEL=" + spec.id);
            }
        }
    }
}
