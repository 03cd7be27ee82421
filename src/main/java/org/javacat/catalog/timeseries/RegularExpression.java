package org.javacat.catalog.timeseries;

import java.util.Arrays;

/**
 * A pattern's regular expression, as the places in its text at which a letter is read (Glushkov's construction). It finds
 * the longest match from every start in one pass, where {@code java.util.regex} would take one for each start.
 */
final class RegularExpression {
    /** A part of the expression: the sets of places at which it can begin and end, and whether it can be empty. */
    private record Part(int first, int last, boolean mayBeEmpty) {}

    private final String text;
    // By place.
    private final String[] letters;
    private final int[] followers;

    private final Part whole;
    private int places;
    private int read;

    /** It knows letters, classes of them, groups, and the operators {@code | ? * +}. */
    RegularExpression(String text) {
        this.text = text;
        letters = new String[text.length()];
        followers = new int[text.length()];
        whole = alternatives();
    }

    /** By start: one past the last letter of the longest match, or 0 if there is none. */
    int[] longestMatches(char[] word) {
        int[] longest = new int[word.length];
        // By place: the furthest end of a match that reads the next letter there.
        int[] onward = new int[places];
        int[] here = new int[places];
        for (int at = word.length - 1; at >= 0; at--) {
            Arrays.fill(here, 0);
            for (int place = 0; place < places; place++) {
                if (letters[place].indexOf(word[at]) >= 0) {
                    here[place] = Math.max(has(whole.last, place) ? at + 1 : 0, furthest(onward, followers[place]));
                }
            }
            longest[at] = furthest(here, whole.first);
            System.arraycopy(here, 0, onward, 0, places);
        }
        return longest;
    }

    private int furthest(int[] ends, int among) {
        int furthest = 0;
        for (int place = 0; place < places; place++) {
            furthest = has(among, place) ? Math.max(furthest, ends[place]) : furthest;
        }
        return furthest;
    }

    private static boolean has(int set, int place) {
        return (set >> place & 1) != 0;
    }

    private Part alternatives() {
        Part part = new Part(0, 0, true);
        while (read < text.length() && text.charAt(read) != '|' && text.charAt(read) != ')') {
            Part next = repeated();
            link(part.last, next.first);
            part = new Part(
                    part.first | (part.mayBeEmpty ? next.first : 0),
                    next.last | (next.mayBeEmpty ? part.last : 0),
                    part.mayBeEmpty && next.mayBeEmpty);
        }
        if (!skip('|')) {
            return part;
        }
        Part other = alternatives();
        return new Part(part.first | other.first, part.last | other.last, part.mayBeEmpty || other.mayBeEmpty);
    }

    private Part repeated() {
        Part part = atom();
        boolean anyNumber = skip('*');
        if (anyNumber || skip('+')) {
            link(part.last, part.first);
        }
        return anyNumber || skip('?') ? new Part(part.first, part.last, true) : part;
    }

    private Part atom() {
        if (skip('(')) {
            Part group = alternatives();
            skip(')');
            return group;
        }
        int end = skip('[') ? text.indexOf(']', read) : read + 1;
        letters[places] = text.substring(read, end);
        read = end;
        skip(']');
        int only = 1 << places++;
        return new Part(only, only, false);
    }

    private void link(int from, int to) {
        for (int place = 0; place < places; place++) {
            followers[place] |= has(from, place) ? to : 0;
        }
    }

    private boolean skip(char sign) {
        boolean isNext = read < text.length() && text.charAt(read) == sign;
        read += isNext ? 1 : 0;
        return isNext;
    }
}
