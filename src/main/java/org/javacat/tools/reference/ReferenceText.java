package org.javacat.tools.reference;

import java.util.List;
import java.util.Map;
import org.javacat.catalog.timeseries.Feature;

/** The reference as text for a terminal. */
final class ReferenceText {
    private static final int WIDTH = 100;

    /** A longer name has its meaning on the next line. */
    private static final int WIDEST_NAME = 30;

    private static final String NATIVE = "yes, with --solver javacat";
    private static final String LEGEND =
            "* runs on javacat's own propagator. 'javacat catalog NAME' explains one constraint.\n";

    private ReferenceText() {}

    static String everything(Reference reference) {
        StringBuilder text = new StringBuilder();
        for (Topic group : Topic.values()) {
            List<Entry> members = reference.entries().stream()
                    .filter(entry -> entry.group() == group)
                    .toList();
            if (!members.isEmpty()) {
                text.append(group.title()).append('\n').append(rows(members)).append('\n');
            }
        }
        return text + "Already in MiniZinc\n" + rows(reference.standardNames()) + "\n" + LEGEND
                + "'javacat catalog WORDS' searches. Also try time_series, counter_automaton and recipes.\n";
    }

    static String recipes(List<Recipe> recipes) {
        return rows(recipes) + "\n'javacat catalog NAME' prints one as a whole model.\n";
    }

    static String hits(Search.Result found) {
        StringBuilder text = new StringBuilder();
        found.corrections().forEach((typed, meant) -> text.append("Reading '" + typed + "' as '" + meant + "'.\n"));
        if (!found.hits().isEmpty()) {
            text.append(rows(found.hits())).append('\n');
        }
        if (!found.recipes().isEmpty()) {
            text.append("Whole models\n").append(rows(found.recipes())).append('\n');
        }
        return text + LEGEND;
    }

    static String seeAlso(List<String> names) {
        return names.isEmpty() ? "" : field("See also", String.join(", ", names));
    }

    private static String rows(List<? extends Article> articles) {
        int column = 0;
        for (Article article : articles) {
            column = Math.max(column, Math.min(WIDEST_NAME, article.name().length()) + 5);
        }
        StringBuilder text = new StringBuilder();
        for (Article article : articles) {
            boolean isNative = article instanceof SeriesName || (article instanceof Entry entry && entry.isNative());
            String lead = "  " + article.name() + (isNative ? "*" : "");
            if (lead.length() + 2 > column) {
                text.append(lead).append('\n');
                lead = "";
            }
            String call = article instanceof StandardName standard ? " Write " + standard.call() + "." : "";
            text.append(wrap(padded(lead, column), brief(article.meaning()) + call));
        }
        return text.toString();
    }

    /** A long meaning goes on to describe its arguments, which a list can do without. */
    private static String brief(String meaning) {
        int stop = meaning.indexOf(". ", 2 * WIDTH / 3);
        return meaning.length() > 2 * WIDTH + WIDTH / 3 && stop >= 0 ? meaning.substring(0, stop + 1) : meaning;
    }

    static String explain(Article article, CatalogTerms terms) {
        String heading = article.name() + "\n\n" + wrap("", article.meaning()) + "\n";
        String synonyms = terms.synonyms().isEmpty() ? "" : field("Also known as", String.join(", ", terms.synonyms()));
        if (article instanceof Entry entry) {
            return heading
                    + signatures(entry.signatures())
                    + fields(entry.notes())
                    + (entry.namesItsSynonyms() ? "" : synonyms)
                    + field("Example", entry.example())
                    + field("Include", (entry.isEveryday() ? "\"catalog.mzn\" or " : "") + "\"" + entry.file() + "\"")
                    + field("Native", entry.isNative() ? NATIVE : "no, it is decomposed");
        }
        if (article instanceof StandardName standard) {
            return heading + "MiniZinc already uses this name: include \"globals.mzn\".\n\n"
                    + field("Write", standard.call()) + field("Difference", standard.difference()) + synonyms;
        }
        if (article instanceof SeriesName series) {
            return heading + signatures(series.signatures()) + series(series);
        }
        if (article instanceof Recipe recipe) {
            return heading + recipe.model() + "\n\n" + wrap("", recipe.advice());
        }
        return heading + fields(((Overview) article).notes());
    }

    private static String series(SeriesName series) {
        Shape shape = series.shape();
        Feature feature = series.constraint().feature();
        String measure = SeriesName.definition(feature) + " " + shape.measured() + ".";
        return field(
                        "Pattern",
                        shape.pattern().expression() + " over the comparisons of neighbours, as far as it goes.")
                + (feature == Feature.ONE ? "" : field("Feature", measure))
                + field("Edge cases", series.edgeCases())
                + field("Example", series.example())
                + field("Include", "\"" + SeriesName.FILE + "\"")
                + field("Native", NATIVE);
    }

    private static String signatures(List<String> signatures) {
        StringBuilder text = new StringBuilder();
        for (String signature : signatures) {
            text.append(declaration("  ", signature)).append('\n');
        }
        return text + "\n";
    }

    /** A signature or a call, with its lines broken between arguments. */
    static String declaration(String indent, String code) {
        StringBuilder text = new StringBuilder(indent);
        int line = 0;
        int depth = 0;
        int start = 0;
        for (int i = 0; i < code.length(); i++) {
            char c = code.charAt(i);
            depth += c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0;
            if ((c == ',' && depth == 0) || i == code.length() - 1) {
                String argument = code.substring(start, i + 1);
                if (start > 0 && text.length() - line + argument.length() > WIDTH) {
                    line = text.append('\n').length();
                    text.append(indent).append("   ");
                }
                text.append(argument);
                start = i + 1;
            }
        }
        return text.toString();
    }

    private static String fields(Map<String, String> notes) {
        StringBuilder text = new StringBuilder();
        notes.forEach((label, note) -> text.append(field(label, note)));
        return text.toString();
    }

    private static String field(String label, String text) {
        return wrap(padded(label + ":", 15), text);
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(Math.max(1, width - text.length()));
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
