package org.javacat.load.annotations;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.SetVar;
import org.javacat.search.task.Branching;
import org.javacat.search.task.Branching.ValueChoice;
import org.javacat.search.task.Branching.VariableChoice;

/** Turns a {@code set_search} into a search over memberships, in an order that is settled when it is loaded. */
final class SetSearch {
    /** That a set has a value, with its place in the order of sets and in the order of that set's values. */
    private record Member(long setRank, int set, long valueRank, int literal) {}

    private SetSearch() {}

    static Branching branching(Engine engine, List<SetVar> sets, VariableChoice setChoice, ValueChoice valueChoice) {
        List<Member> members = new ArrayList<>();
        for (int set = 0; set < sets.size(); set++) {
            long[] values = sets.get(set).candidates();
            for (int i = 0; i < values.length; i++) {
                long setRank =
                        switch (setChoice) {
                            case FIRST_FAIL, MOST_CONSTRAINED -> values.length;
                            case ANTI_FIRST_FAIL -> -values.length;
                            case SMALLEST -> values[i];
                            case LARGEST -> -values[i];
                            default -> 0;
                        };
                long valueRank =
                        switch (valueChoice) {
                            case INDOMAIN_MAX, OUTDOMAIN_MAX, INDOMAIN_REVERSE_SPLIT -> -i;
                            case INDOMAIN_MEDIAN, OUTDOMAIN_MEDIAN, INDOMAIN_MIDDLE ->
                                Math.abs(2 * i + 1 - values.length);
                            default -> i;
                        };
                members.add(new Member(setRank, set, valueRank, sets.get(set).member(values[i])));
            }
        }
        members.sort(Comparator.comparingLong(Member::setRank)
                .thenComparingInt(Member::set)
                .thenComparingLong(Member::valueRank));
        IntVar[] variables = new IntVar[members.size()];
        for (int i = 0; i < variables.length; i++) {
            variables[i] = engine.asInt(members.get(i).literal);
        }
        VariableChoice order =
                switch (setChoice) {
                    case DOM_W_DEG, IMPACT, OCCURRENCE, RANDOM_ORDER -> setChoice;
                    default -> VariableChoice.INPUT_ORDER;
                };
        ValueChoice side =
                switch (valueChoice) {
                    case OUTDOMAIN_MIN, OUTDOMAIN_MAX, OUTDOMAIN_MEDIAN -> ValueChoice.INDOMAIN_MIN;
                    case INDOMAIN_RANDOM, OUTDOMAIN_RANDOM, INDOMAIN_SPLIT_RANDOM -> ValueChoice.INDOMAIN_RANDOM;
                    default -> ValueChoice.INDOMAIN_MAX;
                };
        return new Branching(variables, order, side);
    }
}
