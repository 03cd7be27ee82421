package org.javacat.search.local;

import java.util.Arrays;
import org.javacat.base.IntList;
import org.javacat.base.IntSet;

/** The nodes that read their inputs as a word. */
final class WordNodes {
    private WordNodes() {}

    /** Counts the letters in which the nearest tuple differs. */
    static final class Table extends RelationNode {
        private final long[] tuples;
        private final long[] word;

        Table(Operand[] operands, long[] tuples) {
            super(operands);
            this.tuples = tuples;
            word = new long[operands.length];
        }

        @Override
        double distance() {
            int nearest = nearest(0);
            return nearest < 0 ? 1 : differences(nearest, word.length);
        }

        /** Where that tuple begins, or -1 if there is none. Of equals it is the first from a given one on. */
        private int nearest(int from) {
            for (int i = 0; i < word.length; i++) {
                word[i] = inputs[i].value();
            }
            int nearest = -1;
            int least = word.length + 1;
            for (int passed = 0, at = from; passed < tuples.length && least > 0; passed += word.length) {
                int differences = differences(at, least);
                nearest = differences < least ? at : nearest;
                least = Math.min(least, differences);
                at = at + word.length == tuples.length ? 0 : at + word.length;
            }
            return nearest;
        }

        private int differences(int tuple, int enough) {
            int differences = 0;
            for (int i = 0; i < word.length && differences < enough; i++) {
                differences += tuples[tuple + i] == word[i] ? 0 : 1;
            }
            return differences;
        }

        @Override
        int effort() {
            return tuples.length / 2 + word.length;
        }

        @Override
        boolean pull(long wanted, Mover mover) {
            int tuple = nearest(mover.start(tuples.length / word.length) * word.length);
            for (int i = 0, at = mover.start(word.length); tuple >= 0 && i < word.length; i++) {
                if (mover.aim(inputs[at], tuples[tuple + at])) {
                    return true;
                }
                at = mover.next(at, word.length);
            }
            return mover.shake(inputs);
        }
    }

    /** Counts the letters that an automaton must replace as it reads. States and letters count from 1. */
    static final class Regular extends RelationNode {
        /** A repair may also change one of this many letters before a fault. */
        private static final int BEFORE = 4;

        private final int letters;
        private final long[] transitions;
        private final int start;
        /** By position and state: whether the rest can still be accepted. */
        private final boolean[][] alive;

        /** Pairs of a position and the letter that was read instead. */
        private final IntList faults = new IntList();

        Regular(Operand[] word, int states, long[] transitions, int start, IntSet accepting) {
            super(word);
            this.transitions = transitions;
            this.start = start;
            letters = transitions.length / states;
            alive = new boolean[word.length + 1][states + 1];
            for (int position = word.length; position >= 0; position--) {
                for (int state = 1; state <= states; state++) {
                    alive[position][state] =
                            position == word.length ? accepting.contains(state) : wayOn(position, state) > 0;
                }
            }
        }

        private int after(int state, long letter) {
            return letter < 1 || letter > letters ? 0 : (int) transitions[(state - 1) * letters + (int) letter - 1];
        }

        /** A letter that keeps acceptance possible, or 0. */
        private int wayOn(int position, int state) {
            for (int letter = 1; letter <= letters; letter++) {
                if (alive[position + 1][after(state, letter)] && inputs[position].allows(letter)) {
                    return letter;
                }
            }
            return 0;
        }

        @Override
        double distance() {
            faults.clear();
            int state = start;
            for (int position = 0; position < inputs.length && alive[position][state]; position++) {
                long letter = inputs[position].value();
                if (!alive[position + 1][after(state, letter)]) {
                    letter = wayOn(position, state);
                    faults.add(position);
                    faults.add((int) letter);
                }
                state = after(state, letter);
            }
            return alive[0][start] ? faults.size() / 2.0 : 1;
        }

        @Override
        int effort() {
            return 2 * inputs.length;
        }

        @Override
        boolean pull(long wanted, Mover mover) {
            distance();
            if (faults.isEmpty()) {
                return false;
            }
            int fault = 2 * mover.start(faults.size() / 2);
            int position = faults.get(fault);
            return (mover.random.nextBoolean() && mover.aim(inputs[position], faults.get(fault + 1)))
                    || mover.aimElsewhere(inputs[Math.max(0, position - mover.start(BEFORE))]);
        }
    }

    /** The inputs are two words, and the first should sort before the second. */
    static final class Ordered extends RelationNode {
        private final int split;
        private final int common;
        private final boolean strict;

        Ordered(Operand[] both, int split, boolean strict) {
            super(both);
            this.split = split;
            this.strict = strict;
            common = Math.min(split, both.length - split);
        }

        private int firstDifference() {
            int at = 0;
            while (at < common && inputs[at].value() == inputs[split + at].value()) {
                at++;
            }
            return at;
        }

        @Override
        double distance() {
            int at = firstDifference();
            int order = at < common
                    ? Long.compare(inputs[at].value(), inputs[split + at].value())
                    : Integer.compare(split, inputs.length - split);
            return order < 0 || (order == 0 && !strict) ? 0 : 1;
        }

        @Override
        int effort() {
            return 1 + common / 2;
        }

        @Override
        boolean pull(long wanted, Mover mover) {
            if (common == 0) {
                return false;
            }
            int at = mover.start(Math.min(common, firstDifference() + 1));
            return mover.random.nextBoolean()
                    ? mover.aim(inputs[at], inputs[split + at].value() - 1)
                    : mover.aim(inputs[split + at], inputs[at].value() + 1);
        }
    }

    /** Counts the letters that occur before the one that a chain puts before them. */
    static final class Precedence extends RelationNode {
        /** The chain's letters, sorted. */
        private final long[] letters;
        /** By letter: the one that must come first, or -1. */
        private final int[] needs;

        private final boolean[] seen;
        private final IntList faults = new IntList();

        Precedence(long[] chain, Operand[] word) {
            super(word);
            letters = IntSet.of(chain).toArray();
            needs = new int[letters.length];
            seen = new boolean[letters.length];
            for (int link = 0; link < chain.length; link++) {
                needs[Arrays.binarySearch(letters, chain[link])] =
                        link == 0 ? -1 : Arrays.binarySearch(letters, chain[link - 1]);
            }
        }

        @Override
        double distance() {
            faults.clear();
            Arrays.fill(seen, false);
            for (int position = 0; position < inputs.length; position++) {
                int letter = Arrays.binarySearch(letters, inputs[position].value());
                if (letter >= 0) {
                    if (needs[letter] >= 0 && !seen[needs[letter]]) {
                        faults.add(position);
                    }
                    seen[letter] = true;
                }
            }
            return faults.size();
        }

        @Override
        int effort() {
            return 3 * inputs.length;
        }

        @Override
        boolean pull(long wanted, Mover mover) {
            if (distance() == 0) {
                return false;
            }
            int position = faults.get(mover.start(faults.size()));
            long missing = letters[needs[Arrays.binarySearch(letters, inputs[position].value())]];
            return mover.aim(inputs[mover.start(position + 1)], missing) || mover.aimElsewhere(inputs[position]);
        }
    }
}
