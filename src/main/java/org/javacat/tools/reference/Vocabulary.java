package org.javacat.tools.reference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads text as concepts, so that "at most five nights in a row" meets "maximum run length". */
final class Vocabulary {
    private static final int LONGEST_PHRASE = 4;

    /** A concept, and the stems that stood for it. */
    record Term(String concept, String wording) {}

    private final Map<String, String> stems = new HashMap<>();
    private final Map<String, List<String>> concepts = new HashMap<>();

    /** Whole words whose stem means something else, as "starts" beside "start". */
    private final Map<String, List<String>> exactly = new HashMap<>();

    private final Set<String> phraseStarts = new HashSet<>();
    private final Set<String> settings = new HashSet<>();

    Vocabulary() {
        for (List<String> row : Resources.rows("vocabulary.txt", ":")) {
            List<String> meant = stems(Stems.words(row.get(0)));
            if (row.get(0).startsWith("~")) {
                settings.addAll(meant);
            }
            for (String phrase : Resources.phrases(row.get(1))) {
                List<String> words = stems(Stems.words(phrase));
                if (phrase.startsWith("=")) {
                    exactly.put(phrase.substring(1), meant);
                } else {
                    concepts.put(String.join(" ", words), meant);
                }
                if (words.size() > 1) {
                    phraseStarts.add(words.get(0));
                }
            }
        }
    }

    /** The longest phrase wins at each place. Words that say nothing, and numbers, are left out. */
    List<Term> read(String text) {
        List<String> written = Stems.words(text);
        List<String> words = stems(written);
        List<Term> terms = new ArrayList<>();
        for (int at = 0; at < words.size(); ) {
            int length = phraseStarts.contains(words.get(at)) ? Math.min(LONGEST_PHRASE, words.size() - at) : 1;
            while (length > 1 && !concepts.containsKey(String.join(" ", words.subList(at, at + length)))) {
                length--;
            }
            String wording = length == 1 ? words.get(at) : String.join(" ", words.subList(at, at + length));
            List<String> meant = length == 1 ? exactly.get(written.get(at)) : null;
            meant = meant == null ? concepts.get(wording) : meant;
            if (meant == null) {
                meant = Character.isDigit(wording.charAt(0)) ? List.of() : List.of(wording);
            }
            for (String concept : meant) {
                terms.add(new Term(concept, wording));
            }
            at += length;
        }
        return terms;
    }

    /** Whether it only says where the question comes from, as "nurse" does. */
    boolean isSetting(String concept) {
        return settings.contains(concept);
    }

    /** Every word that it has read so far. */
    Set<String> words() {
        return stems.keySet();
    }

    private List<String> stems(List<String> words) {
        List<String> result = new ArrayList<>();
        for (String word : words) {
            String stem = stems.get(word);
            if (stem == null) {
                stem = Stems.of(word);
                stems.put(word, stem);
            }
            result.add(stem);
        }
        return result;
    }
}
