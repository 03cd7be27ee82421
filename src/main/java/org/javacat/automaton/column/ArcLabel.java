package org.javacat.automaton.column;

/**
 * What taking an arc means: an item gets a value, and the sums change.
 *
 * @param slot numbers the value among those of all items of the sequence
 * @param choices of each list of effects, the cheapest is taken too
 */
record ArcLabel(int slot, SumChanges effect, SumChanges[][] choices) {
    long weight(long[] prices) {
        long weight = effect.weight(prices);
        for (SumChanges[] choice : choices) {
            weight += cheapest(choice, prices).weight(prices);
        }
        return weight;
    }

    void addTo(long[] totals, long[] prices) {
        effect.addTo(totals);
        for (SumChanges[] choice : choices) {
            cheapest(choice, prices).addTo(totals);
        }
    }

    private static SumChanges cheapest(SumChanges[] choice, long[] prices) {
        SumChanges best = choice[0];
        for (int i = 1; i < choice.length; i++) {
            best = choice[i].weight(prices) < best.weight(prices) ? choice[i] : best;
        }
        return best;
    }

    boolean hasChoiceOn(int sum) {
        for (SumChanges[] choice : choices) {
            for (SumChanges option : choice) {
                if (option.on(sum) != 0) {
                    return true;
                }
            }
        }
        return false;
    }

    void addMagnitudeTo(double[] magnitudes) {
        effect.addMagnitudeTo(magnitudes, 1);
        for (SumChanges[] choice : choices) {
            for (SumChanges option : choice) {
                option.addMagnitudeTo(magnitudes, 1);
            }
        }
    }
}
