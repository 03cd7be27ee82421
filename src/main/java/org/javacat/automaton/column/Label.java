package org.javacat.automaton.column;

/**
 * What taking an arc means: an item gets a value, and the sums change.
 *
 * @param slot numbers the value among those of all items of the sequence
 * @param choices of each list of effects, the cheapest is taken too
 */
record Label(int slot, Effect effect, Effect[][] choices) {
    long weight(long[] prices) {
        long weight = effect.weight(prices);
        for (Effect[] choice : choices) {
            weight += cheapest(choice, prices).weight(prices);
        }
        return weight;
    }

    void addTo(long[] totals, long[] prices) {
        effect.addTo(totals);
        for (Effect[] choice : choices) {
            cheapest(choice, prices).addTo(totals);
        }
    }

    private static Effect cheapest(Effect[] choice, long[] prices) {
        Effect best = choice[0];
        for (int i = 1; i < choice.length; i++) {
            best = choice[i].weight(prices) < best.weight(prices) ? choice[i] : best;
        }
        return best;
    }

    boolean hasChoiceOn(int sum) {
        for (Effect[] choice : choices) {
            for (Effect option : choice) {
                if (option.on(sum) != 0) {
                    return true;
                }
            }
        }
        return false;
    }

    void addMagnitudeTo(double[] magnitudes) {
        effect.addMagnitudeTo(magnitudes, 1);
        for (Effect[] choice : choices) {
            for (Effect option : choice) {
                option.addMagnitudeTo(magnitudes, 1);
            }
        }
    }
}
