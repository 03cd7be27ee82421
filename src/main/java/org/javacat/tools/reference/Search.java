package org.javacat.tools.reference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.javacat.base.Spelling;
import org.javacat.tools.reference.Vocabulary.Term;

/** Ranks the articles for a question in a modeller's words. Rare words count most, and none has to match. */
final class Search {
    private static final int MOST_HITS = 8;
    private static final int MOST_SERIES = 3;
    private static final int MOST_RECIPES = 2;

    /** A hit is shown if it has this share of the best one's score. */
    private static final double GOOD_ENOUGH = 0.55;

    private static final double SETTING = 0.35;
    private static final int SHORTEST_MISTYPED = 5;
    private static final int SHORTEST_TWICE_MISTYPED = 9;
    private static final int SHORTEST_PREFIX = 4;

    /**
     * @param hits the best first
     * @param corrections each unknown word of the question that was read as a known one
     */
    record Result(List<Article> hits, List<Recipe> recipes, Map<String, String> corrections) {}

    private record Hit(Article article, double score) {}

    private final Vocabulary vocabulary = new Vocabulary();
    private final List<Document> documents = new ArrayList<>();
    private final Map<String, Double> rarity = new HashMap<>();
    private final Set<String> knownWords;

    Search(Reference reference) {
        Map<String, Set<String>> subjects = new HashMap<>();
        for (Article article : reference.articles()) {
            if (article instanceof Overview && article.words().isEmpty()) {
                continue;
            }
            Document document = new Document(article, reference.terms(article), vocabulary);
            documents.add(document);
            // A pattern's many names count as one, or its words would seem common.
            String subject =
                    article instanceof SeriesName series ? series.shape().name() : article.name();
            for (Document.Phrase phrase : document.phrases()) {
                for (Term term : phrase.terms()) {
                    subjects.computeIfAbsent(term.concept(), concept -> new HashSet<>())
                            .add(subject);
                }
            }
        }
        double count = reference.entries().size() + reference.standardNames().size();
        for (Map.Entry<String, Set<String>> concept : subjects.entrySet()) {
            // A word that is mentioned once is no surer a sign than one that a few entries share.
            double weight = Math.log(1 + count / (concept.getValue().size() + 4));
            rarity.put(concept.getKey(), vocabulary.isSetting(concept.getKey()) ? SETTING * weight : weight);
        }
        knownWords = Set.copyOf(vocabulary.words());
    }

    Result find(String text) {
        Map<String, String> corrections = new LinkedHashMap<>();
        List<String> words = new ArrayList<>();
        for (String word : Stems.words(text)) {
            String meant = isKnown(word) ? word : correction(word);
            if (!meant.equals(word)) {
                corrections.put(word, meant);
            }
            words.add(meant);
        }
        Map<String, Term> distinct = new LinkedHashMap<>();
        List<Term> terms = vocabulary.read(String.join(" ", words));
        for (Term term : terms) {
            distinct.putIfAbsent(term.concept(), term);
        }
        List<Term> question = List.copyOf(distinct.values());
        List<Hit> ranked = new ArrayList<>();
        for (Document document : documents) {
            double score = document.score(question, terms, rarity);
            if (score > 0 && isAbout(document.article(), distinct.keySet())) {
                ranked.add(new Hit(document.article(), score));
            }
        }
        ranked.sort(Comparator.comparingDouble(Hit::score).reversed());
        return choose(ranked, corrections);
    }

    /** Hundreds of time-series names have "maximum" in them, so the question must have most of a pattern's words. */
    private boolean isAbout(Article article, Set<String> asked) {
        if (!(article instanceof SeriesName series)) {
            return true;
        }
        for (String words : series.shape().words()) {
            double lead = 0;
            for (Term term : vocabulary.read(words)) {
                lead += rarity.getOrDefault(term.concept(), 0.0) * (asked.contains(term.concept()) ? 1 : -2);
            }
            if (lead > 0) {
                return true;
            }
        }
        return false;
    }

    private static Result choose(List<Hit> ranked, Map<String, String> corrections) {
        List<Article> hits = new ArrayList<>();
        List<Recipe> recipes = new ArrayList<>();
        double best = 0;
        int series = 0;
        for (Hit hit : ranked) {
            if (hit.article() instanceof Recipe recipe) {
                if (recipes.size() < MOST_RECIPES
                        && hit.score()
                                >= (recipes.isEmpty() ? 0.6 : 0.8)
                                        * ranked.get(0).score()) {
                    recipes.add(recipe);
                }
                continue;
            }
            best = Math.max(best, hit.score());
            boolean hasRoom = !(hit.article() instanceof SeriesName) || series++ < MOST_SERIES;
            if (hasRoom && hits.size() < MOST_HITS && hit.score() >= GOOD_ENOUGH * best) {
                hits.add(hit.article());
            }
        }
        return new Result(hits, recipes, corrections);
    }

    private boolean isKnown(String word) {
        if (knownWords.contains(word)) {
            return true;
        }
        for (Term term : vocabulary.read(word)) {
            if (!rarity.containsKey(term.concept())) {
                return false;
            }
        }
        return true;
    }

    /** The known word that is a slip of the hand away, or else the shortest that starts so, or else the word itself. */
    private String correction(String word) {
        int allowed = word.length() >= SHORTEST_TWICE_MISTYPED ? 2 : word.length() >= SHORTEST_MISTYPED ? 1 : 0;
        String nearest = word;
        String completed = word;
        for (String known : new TreeSet<>(knownWords)) {
            if (known.charAt(0) != word.charAt(0)) {
                continue;
            }
            int slips = isTransposed(word, known) ? 1 : Spelling.distance(word, known);
            if (slips <= allowed) {
                nearest = known;
                allowed = slips - 1;
            }
            if (word.length() >= SHORTEST_PREFIX
                    && known.startsWith(word)
                    && (completed.equals(word) || known.length() < completed.length())) {
                completed = known;
            }
        }
        return nearest.equals(word) ? completed : nearest;
    }

    private static boolean isTransposed(String a, String b) {
        int at = 0;
        while (at < Math.min(a.length(), b.length()) && a.charAt(at) == b.charAt(at)) {
            at++;
        }
        return a.length() == b.length()
                && at + 1 < a.length()
                && a.charAt(at) == b.charAt(at + 1)
                && a.charAt(at + 1) == b.charAt(at)
                && a.substring(at + 2).equals(b.substring(at + 2));
    }
}
