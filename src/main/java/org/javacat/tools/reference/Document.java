package org.javacat.tools.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.javacat.tools.reference.Vocabulary.Term;

/** An article as the search sees it: phrases of terms, each with a weight for where it stands. */
final class Document {
    private static final double NAME = 1;
    private static final double WORDS = 0.95;
    private static final double KEYWORD = 0.55;
    private static final double MEANING = 0.5;

    /** What a concept counts for when it is worded otherwise than in the question. */
    private static final double REWORDED = 0.85;

    /** What each further mention of a concept adds, and how many are heard. */
    private static final double MENTION = 0.05;

    private static final int MOST_MENTIONS = 4;

    record Phrase(List<Term> terms, double weight) {}

    private final Article article;
    private final List<Phrase> phrases = new ArrayList<>();

    Document(Article article, CatalogTerms terms, Vocabulary vocabulary) {
        this.article = article;
        if (!(article instanceof Recipe)) {
            add(vocabulary, List.of(article.name()), NAME);
        }
        add(vocabulary, article.words(), WORDS);
        add(vocabulary, terms.synonyms(), KEYWORD);
        add(vocabulary, terms.keywords(), KEYWORD);
        // Those of the time series are made from their names, and would add nothing.
        if (!(article instanceof SeriesName)) {
            add(vocabulary, List.of(article.meaning()), MEANING);
        }
    }

    private void add(Vocabulary vocabulary, List<String> texts, double weight) {
        for (String text : texts) {
            phrases.add(new Phrase(vocabulary.read(text), weight));
        }
    }

    Article article() {
        return article;
    }

    List<Phrase> phrases() {
        return phrases;
    }

    /**
     * Each term of the question counts by its best mention. The phrase that is most like the question counts again, so
     * words that stand together beat words that are scattered.
     */
    double score(List<Term> question, List<Term> withRepeats, Map<String, Double> rarity) {
        double[] best = new double[question.size()];
        int[] mentions = new int[question.size()];
        double bestPhrase = 0;
        double bestShare = 0;
        for (Phrase phrase : phrases) {
            double shared = 0;
            for (int q = 0; q < best.length; q++) {
                Term asked = question.get(q);
                double match = match(asked, phrase) * rarity.getOrDefault(asked.concept(), 0.0);
                if (match > 0) {
                    best[q] = Math.max(best[q], match * phrase.weight());
                    mentions[q]++;
                    shared += match;
                }
            }
            if (shared > 0) {
                double share = askedShare(phrase, withRepeats, rarity);
                bestShare = Math.max(bestShare, share);
                bestPhrase = Math.max(bestPhrase, phrase.weight() * shared * share);
            }
        }
        double score = bestPhrase;
        for (int q = 0; q < best.length; q++) {
            score += best[q] * (1 + MENTION * Math.min(MOST_MENTIONS, mentions[q] - 1));
        }
        // Names of the time series differ in one word, so a word that was not asked for tells against them.
        return score * standing() * (article instanceof SeriesName ? bestShare : 1);
    }

    private static double match(Term asked, Phrase phrase) {
        double match = 0;
        for (Term term : phrase.terms()) {
            if (term.concept().equals(asked.concept())) {
                match = Math.max(match, term.wording().equals(asked.wording()) ? 1 : REWORDED);
            }
        }
        return match;
    }

    /** How much of the phrase the question has, by rarity. A concept that stands twice must be asked twice. */
    private static double askedShare(Phrase phrase, List<Term> question, Map<String, Double> rarity) {
        List<String> unused = new ArrayList<>();
        for (Term term : question) {
            unused.add(term.concept());
        }
        double all = 0;
        double asked = 0;
        for (Term term : phrase.terms()) {
            double weight = rarity.getOrDefault(term.concept(), 0.0);
            all += weight;
            asked += unused.remove(term.concept()) ? weight : 0;
        }
        return asked / all;
    }

    /** Of two that fit alike, the better known comes first, and a plain constraint before its variants. */
    private double standing() {
        if (article instanceof Entry entry) {
            return (entry.isNative() ? 1.1 : entry.isEveryday() ? 1.03 : 1) * (isVariant() ? 0.9 : 1);
        }
        if (article instanceof SeriesName series) {
            return series.constraint().aggregator().isOrder() ? 0.85 : 0.92;
        }
        return article instanceof StandardName ? 1.05 : 1;
    }

    private boolean isVariant() {
        String name = article.name();
        return name.contains("_modulo") || name.contains("_interval") || name.contains("_partition");
    }
}
