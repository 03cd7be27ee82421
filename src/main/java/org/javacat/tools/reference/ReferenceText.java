package org.javacat.tools.reference;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.javacat.base.InputException;

/** The reference as text for a terminal. */
public final class ReferenceText {
    private static final int WIDTH = 100;

    private ReferenceText() {}

    /** Everything for an empty query; else the constraint of that name; else those that mention its words. */
    public static String answer(Reference reference, String query) {
        String words = query.strip().toLowerCase(Locale.ROOT);
        Optional<String> named = reference
                .entry(words)
                .map(ReferenceText::explain)
                .or(() -> reference.standardName(words).map(ReferenceText::explain));
        if (named.isPresent()) {
            return named.get();
        }
        List<Entry> aliased = reference.knownAs(words);
        if (aliased.size() == 1) {
            return explain(aliased.get(0));
        }
        List<Entry> found = aliased.isEmpty() ? reference.search(words) : aliased;
        if (found.isEmpty()) {
            List<String> near = reference.near(words);
            throw new InputException("no constraint matches '" + query + "'; "
                    + (near.isEmpty()
                            ? "'javacat catalog' lists them all"
                            : "did you mean " + String.join(" or ", near) + "?"));
        }
        return list(found);
    }

    private static String list(List<Entry> entries) {
        int column =
                entries.stream().mapToInt(entry -> entry.name().length()).max().orElse(0) + 1;
        StringBuilder text = new StringBuilder();
        for (Topic group : Topic.values()) {
            List<Entry> members =
                    entries.stream().filter(entry -> entry.group() == group).toList();
            if (!members.isEmpty()) {
                text.append(group.title()).append('\n');
                for (Entry entry : members) {
                    String name = entry.name() + (entry.isNative() ? "*" : "");
                    text.append(wrap(("  %-" + column + "s  ").formatted(name), entry.meaning()));
                }
                text.append('\n');
            }
        }
        return text + "* runs on javacat's own propagator. 'javacat catalog NAME' explains one constraint.\n";
    }

    private static String explain(Entry entry) {
        StringBuilder text = new StringBuilder(entry.name() + "\n\n" + wrap("", entry.meaning()) + "\n");
        entry.signatures()
                .forEach(signature -> text.append("  ").append(signature).append('\n'));
        text.append('\n');
        entry.notes().forEach((label, note) -> text.append(field(label, note)));
        return text
                + field("Example", entry.example())
                + field("Include", "\"catalog.mzn\" or \"catalog/" + entry.name() + ".mzn\"")
                + field("Native", entry.isNative() ? "yes, with --solver javacat" : "no, it is decomposed");
    }

    private static String explain(StandardName standard) {
        return standard.name() + "\n\nMiniZinc already uses this name: include \"globals.mzn\".\n\n"
                + field("Write", standard.call()) + field("Difference", standard.difference());
    }

    private static String field(String label, String text) {
        return wrap("%-15s".formatted(label + ":"), text);
    }

    /** The text after a lead, with later lines indented as far as the lead is long. */
    private static String wrap(String lead, String text) {
        StringBuilder lines = new StringBuilder(lead);
        int used = lead.length();
        for (String word : text.replace("`", "").split(" ", -1)) {
            if (used > lead.length()) {
                boolean fits = used + 1 + word.length() <= WIDTH;
                lines.append(fits ? " " : "\n" + " ".repeat(lead.length()));
                used = fits ? used + 1 : lead.length();
            }
            lines.append(word);
            used += word.length();
        }
        return lines.append('\n').toString();
    }
}
