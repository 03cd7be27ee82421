package org.javacat.tools.reference;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The files of {@code docs/reference/}, made from the library's doc comments. */
final class Pages {
    private static final String GENERATED =
            "<!-- Made from the doc comments in mznlib/portable by: mvn test -Dtest=PagesTest -Dreference.update -->\n";

    private Pages() {}

    /** Each file's text by its path in that folder. */
    static Map<String, String> of(Reference reference) {
        Map<String, String> files = new TreeMap<>();
        StringBuilder index =
                new StringBuilder(GENERATED + """
                # Constraint reference

                These %d constraints come from the Global Constraint Catalog by Nicolas Beldiceanu, Mats Carlsson and
                Jean-Xavier Rampon, and keep its names and argument order. [Using the library](../library.md) has the rules
                that they share, and `javacat catalog NAME` prints an entry. Those in bold are native: `--solver javacat`
                runs them on its own propagators. The catalog's names that MiniZinc already uses are in
                [a table of their own](standard-names.md).

                | To | Use |
                | --- | --- |
                """.formatted(reference.entries().size()));
        for (Topic group : Topic.values()) {
            List<Entry> members = reference.entries().stream()
                    .filter(entry -> entry.group() == group)
                    .toList();
            String page = group.key() + ".md";
            index.append("| [%s](%s) | %s |\n".formatted(group.title(), page, links(members, page)));
            files.put(
                    page,
                    GENERATED + "# " + group.title() + "\n\n[All constraints](README.md). On this page: "
                            + links(members, "") + ".\n"
                            + members.stream().map(Pages::section).collect(joining()));
        }
        files.put("README.md", index.toString());
        files.put("standard-names.md", standardNames(reference.standardNames()));
        reference.entries().stream()
                .filter(entry -> !entry.marked().isEmpty())
                .forEach(entry -> files.put(plot(entry), Plot.of(entry)));
        return files;
    }

    private static String links(List<Entry> entries, String page) {
        return entries.stream()
                .map(entry -> "%s[%s](%s#%2$s)%1$s".formatted(entry.isNative() ? "**" : "", entry.name(), page))
                .collect(joining(", "));
    }

    private static String section(Entry entry) {
        StringBuilder text = new StringBuilder("\n## %s\n\n%s\n\n```minizinc\n%s\n\nconstraint %s;  %% holds\n```\n\n"
                .formatted(
                        entry.name(), prose(entry.meaning()), String.join("\n", entry.signatures()), entry.example()));
        if (!entry.marked().isEmpty()) {
            text.append("![The example's sequence](%s)\n\nShaded: %s.\n\n".formatted(plot(entry), Plot.caption(entry)));
        }
        entry.notes().forEach((label, note) -> text.append("- **" + label + ":** " + prose(note) + "\n"));
        return text + "- **Native:** " + (entry.isNative() ? "yes" : "no") + "\n";
    }

    private static String standardNames(List<StandardName> names) {
        return GENERATED
                + """
                # Names that MiniZinc already uses

                The library leaves these %d constraints of the catalog to MiniZinc: `include "globals.mzn"`, which works
                beside `catalog.mzn`. The others are in [the reference](README.md).

                | In the catalog | In MiniZinc | Difference |
                | --- | --- | --- |
                """.formatted(names.size())
                + names.stream()
                        .map(name ->
                                "| `%s` | `%s` | %s |\n".formatted(name.name(), name.call(), prose(name.difference())))
                        .collect(joining());
    }

    private static String plot(Entry entry) {
        return "plots/" + entry.name() + ".svg";
    }

    private static String prose(String text) {
        return text.replace("*", "\\*").replace("<", "&lt;");
    }
}
