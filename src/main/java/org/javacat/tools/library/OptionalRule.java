package org.javacat.tools.library;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.javacat.base.InputException;

/** What {@code mznlib/optional.txt} says of one constraint. That file describes the clauses. */
record OptionalRule(String name, String include, Map<String, String> clauses) {
    private static final Set<String> KEYS = Set.of("gives", "holds", "needs", "where", "within", "also");

    static List<OptionalRule> readAll(List<String> lines) {
        List<OptionalRule> rules = new ArrayList<>();
        Map<String, String> clauses = new HashMap<>();
        String include = "";
        String key = "";
        for (String line : lines) {
            if (line.isBlank() || line.startsWith("%")) {
                continue;
            }
            if (line.startsWith("include ")) {
                include = line;
            } else if (line.startsWith("    ")) {
                clauses.merge(key, "\n" + line, String::concat);
            } else if (line.startsWith(" ")) {
                String[] words = line.strip().split(" ", 2);
                key = words[0];
                if (words.length < 2 || !KEYS.contains(key)) {
                    throw new InputException("optional.txt has a line that is no clause: " + line.strip());
                }
                clauses.put(key, words[1]);
            } else {
                clauses = clauses.isEmpty() ? clauses : new HashMap<>();
                for (String name : line.split(" ", -1)) {
                    rules.add(new OptionalRule(name, include, clauses));
                }
            }
        }
        return rules;
    }

    boolean hasResults() {
        return clauses.containsKey("gives");
    }

    String clause(String key, String otherwise) {
        return clauses.getOrDefault(key, otherwise);
    }
}
