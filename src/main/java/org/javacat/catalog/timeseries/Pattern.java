package org.javacat.catalog.timeseries;

import java.util.Locale;

/**
 * The volume's patterns, in the order of their FlatZinc codes, which count from 1. Each is defined by a regular expression
 * over the comparisons of neighbours, and recognised by a transducer.
 */
public enum Pattern {
    INCREASING("<", 0, 0, Outline.SLOPE, "0! 0. 0."),
    DECREASING(INCREASING),
    INCREASING_SEQUENCE("<([<=]*<)?", 0, 0, Outline.SLOPE, "1! 0. 0.", "1+ 1? 0."),
    DECREASING_SEQUENCE(INCREASING_SEQUENCE),
    STRICTLY_INCREASING_SEQUENCE("<+", 0, 0, Outline.SLOPE, "1! 0. 0.", "1+ 0. 0."),
    STRICTLY_DECREASING_SEQUENCE(STRICTLY_INCREASING_SEQUENCE),
    INCREASING_TERRACE("<=+<", 1, 1, Outline.LEVEL, "1. 0. 0.", "1. 2? 0.", "1! 2? 0."),
    DECREASING_TERRACE(INCREASING_TERRACE),
    PLATEAU("<=*>", 1, 1, Outline.LEVEL, "1. 0. 0.", "1. 1? 0!"),
    PLAIN(PLATEAU),
    PROPER_PLATEAU("<=+>", 1, 1, Outline.LEVEL, "1. 0. 0.", "1. 2? 0.", "1. 2? 0!"),
    PROPER_PLAIN(PROPER_PLATEAU),
    PEAK("<[<=]*[>=]*>", 1, 1, Outline.HILL, "1. 0. 0.", "1? 1? 2!", "1. 2? 2+"),
    VALLEY(PEAK),
    SUMMIT("(<[<=]*)?<>([>=]*>)?", 1, 1, Outline.HILL, "1. 0. 0.", "1? 2? 3!", "1? 2? 0.", "1. 3? 3+"),
    GORGE(SUMMIT),
    DIP_ON_INCREASING_SEQUENCE(
            "<<><<", 2, 1, Outline.MIXED, "1. 0. 0.", "2. 0. 0.", "2. 0. 3?", "4? 0. 0.", "2! 0. 0."),
    BUMP_ON_DECREASING_SEQUENCE(DIP_ON_INCREASING_SEQUENCE),
    STEADY("=", 0, 0, Outline.LEVEL, "0. 0! 0."),
    STEADY_SEQUENCE("=+", 0, 0, Outline.LEVEL, "0. 1! 0.", "0. 1+ 0."),
    INFLEXION("<[<=]*>|>[>=]*<", 1, 1, Outline.MIXED, "1. 0. 2.", "1? 1? 2!", "1! 2? 2?"),
    ZIGZAG(
            "(<>)+<>?|(><)+><?",
            1,
            1,
            Outline.MIXED,
            "1. 0. 2.",
            "1. 0. 3?",
            "4? 0. 2.",
            "5! 0. 2.",
            "1. 0. 6!",
            "1. 0. 6+",
            "5+ 0. 2.");

    /** How the items of an occurrence lie. That decides which features it has, and where its extremes are. */
    enum Outline {
        /** All equal. */
        LEVEL,
        /** Monotone, from the item at which it is found. */
        SLOPE,
        /** With its top, or when mirrored its bottom, at the item at which it is found. */
        HILL,
        MIXED
    }

    private final String expression;
    private final int before;
    private final int after;
    private final Outline outline;

    @SuppressWarnings("ImmutableEnumChecker") // It never changes, and does not give its array away.
    private final Transducer transducer;

    private final boolean isMirrored;

    Pattern(String expression, int before, int after, Outline outline, String... states) {
        this.expression = expression;
        this.before = before;
        this.after = after;
        this.outline = outline;
        transducer = new Transducer(states);
        isMirrored = false;
    }

    Pattern(Pattern upright) {
        expression = upright.expression.replace('<', '#').replace('>', '<').replace('#', '>');
        before = upright.before;
        after = upright.after;
        outline = upright.outline;
        transducer = upright.transducer.mirror();
        isMirrored = true;
    }

    public String catalogName() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** An occurrence is a stretch of letters that matches this, and lies inside no longer one that does. */
    public String expression() {
        return expression;
    }

    /** How many of the first items that an occurrence touches are not measured. */
    public int before() {
        return before;
    }

    /** How many of the last. */
    public int after() {
        return after;
    }

    public Transducer transducer() {
        return transducer;
    }

    /** Whether it is the pattern before it in this list, upside down. */
    public boolean isMirrored() {
        return isMirrored;
    }

    Outline outline() {
        return outline;
    }

    /** Whether the volume measures it by a feature. */
    public boolean has(Feature feature) {
        return switch (feature) {
            case ONE, SURF -> true;
            case WIDTH -> expression.contains("*") || expression.contains("+");
            case MIN -> outline != Outline.LEVEL && (outline != Outline.HILL || isMirrored);
            case MAX -> outline != Outline.LEVEL && (outline != Outline.HILL || !isMirrored);
            case HEIGHT -> outline == Outline.LEVEL;
            case RANGE -> outline == Outline.SLOPE;
        };
    }
}
