package org.javacat.tools.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** English words without their endings, so that "changes", "changed" and "changing" are one word. */
final class Stems {
    private static final int SHORTEST = 3;

    private Stems() {}

    /** The runs of letters and of digits, in lower case. An apostrophe does not end one. */
    static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        char[] letters = (text.toLowerCase(Locale.ROOT).replace("'s ", " ").replace("'", "") + " ").toCharArray();
        int start = 0;
        for (int i = 0; i < letters.length; i++) {
            if (!Character.isLetterOrDigit(letters[i])) {
                if (i > start) {
                    words.add(new String(letters, start, i - start));
                }
                start = i + 1;
            }
        }
        return words;
    }

    static String of(String word) {
        String stem = word;
        if (!stem.endsWith("ss")) {
            stem = replace(replace(stem, "ies", "y"), "s", "");
        }
        if (stem.length() > 6) {
            stem = replace(replace(stem, "ly", ""), "ization", "ize");
            stem = replace(replace(stem, "isation", "ise"), "ation", "ate");
        }
        if (!stem.endsWith("eed")) {
            String verb = replace(replace(replace(stem, "ied", "y"), "ed", ""), "ing", "");
            int last = verb.length() - 1;
            boolean isDoubled = !verb.equals(stem)
                    && last >= SHORTEST
                    && verb.charAt(last) == verb.charAt(last - 1)
                    && "lsf".indexOf(verb.charAt(last)) < 0;
            stem = isDoubled ? verb.substring(0, last) : verb;
        }
        stem = replace(replace(stem, "e", ""), "iz", "is");
        return replace(stem, "our", "or");
    }

    private static String replace(String word, String ending, String by) {
        int kept = word.length() - ending.length();
        return kept >= SHORTEST && word.endsWith(ending)
                ? word.substring(0, kept).concat(by)
                : word;
    }
}
