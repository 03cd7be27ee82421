package org.javacat.minizinc;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.javacat.base.InputException;

/** A solver as a user names it: {@code [LABEL=]ID [FLAGS...]}. */
public record SolverSpec(String label, String id, List<String> flags) {
    /** An equals sign after a flag belongs to that flag, as in {@code gecode -D n=5}. */
    private static final Pattern LABELLED = Pattern.compile("((?:(?!\\s-)[^=])+)=(.*)", Pattern.DOTALL);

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

    public static void requireDistinctLabels(List<SolverSpec> specs) {
        for (SolverSpec spec : specs) {
            if (specs.stream().filter(other -> other.label.equals(spec.label)).count() > 1) {
                throw new InputException(
                        "two solvers are called '" + spec.label + "'; tell them apart with LABEL=" + spec.id);
            }
        }
    }
}
