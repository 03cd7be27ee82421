package org.javacat.load;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.javacat.catalog.Comparison;

/** Ordinary constraints of a random sequence model: on one item, on neighbours, and on sums. */
final class RandomSequenceRules {
    private final RandomSequenceModel model;
    private final Flattener flat;

    RandomSequenceRules(RandomSequenceModel model) {
        this.model = model;
        flat = model.flat;
    }

    void onNeighbours(List<Quantity> x) {
        int kind = (int) model.between(0, 10);
        long ramp = model.pick(0, 0, 1)
                + IntStream.range(1, x.size())
                        .mapToLong(t -> Math.abs(model.hidden(x.get(t).minus(x.get(t - 1)))))
                        .max()
                        .orElseThrow();
        for (int t = 1; t < x.size(); t++) {
            Quantity before = x.get(t - 1);
            Quantity item = x.get(t);
            model.attempt(() -> onNeighbours(kind, before, item, ramp));
        }
    }

    private void onNeighbours(int kind, Quantity before, Quantity item, long ramp) {
        WeightedSum step = item.minus(before);
        switch (kind) {
            case 0 -> {
                flat.require(step.plus(-ramp), Comparison.AT_MOST);
                flat.require(step.plus(ramp), Comparison.AT_LEAST);
            }
            case 1 -> flat.require(flat.abs(step).plus(-ramp), Comparison.AT_MOST);
            case 2 -> {
                // MiniZinc turns a bound on a result into its domain.
                Quantity size = flat.named(0, ramp, items -> Math.abs(step.at(items)));
                flat.constraints.add("int_abs(%s, %2$s) :: defines_var(%2$s)".formatted(flat.variable(step), size));
            }
            case 3 ->
                nearlyTight(step, model.pick(List.of(Comparison.AT_MOST, Comparison.AT_LEAST, Comparison.DIFFERENT)));
            case 4 -> flat.requireEither(compare(before, Comparison.DIFFERENT), compare(item, Comparison.DIFFERENT));
            case 5 -> flat.requireImplication(compare(before, anyRelation()), compare(item, anyRelation()));
            case 6 -> table(before, item);
            case 7 -> nearlyTight(item.times(model.pick(1, 1, 3)).plus(-2, before), Comparison.AT_MOST);
            case 8 ->
                nearlyTight(item.times(1).plus(1, before), model.oneIn(3) ? Comparison.AT_LEAST : Comparison.AT_MOST);
            case 9 ->
                flat.requireEither(
                        flat.compare(step, Comparison.EQUAL),
                        flat.compare(flat.abs(step).plus(-Math.abs(model.near(step))), Comparison.AT_LEAST));
            default ->
                flat.requireImplication(
                        compare(before, anyRelation()), flat.compare(step.plus(-model.near(step)), anyRelation()));
        }
    }

    private Comparison anyRelation() {
        return model.pick(List.of(Comparison.values()));
    }

    private Quantity compare(Quantity item, Comparison relation) {
        return flat.compare(item.plus(-model.near(item.times(1))), relation);
    }

    private void table(Quantity before, Quantity item) {
        List<Long> cells = new ArrayList<>(List.of(model.hidden(before), model.hidden(item)));
        for (long row = model.between(3, 40); row > 0; row--) {
            cells.add(model.near(before.times(1)));
            cells.add(model.near(item.times(1)));
        }
        flat.require("javacat_table_int(" + List.of(before, item) + ", " + cells + ")", items -> {
            for (int i = 0; i < cells.size(); i += 2) {
                if (cells.get(i) == before.at(items) && cells.get(i + 1) == item.at(items)) {
                    return true;
                }
            }
            return false;
        });
    }

    /** A bound at or beside the hidden assignment's value, so that it is likely to cut off the optimum. */
    private void nearlyTight(WeightedSum sum, Comparison relation) {
        long slack = model.pick(0, 0, 1, 1, 2, 5, -1, -3);
        long limit = model.hidden(sum) + (relation == Comparison.AT_LEAST ? -slack : slack);
        flat.require(sum.plus(-limit), relation);
    }

    /** Each item is off, at the lowest level of all, or else at least at some other level. */
    void onItems(List<Quantity> x) {
        int kind = (int) model.between(0, 5);
        long off = x.stream().mapToLong(Quantity::min).min().orElseThrow();
        long least = x.stream()
                .mapToLong(model::hidden)
                .filter(value -> value > off + 1)
                .min()
                .orElse(off + 2);
        List<Quantity> switches = new ArrayList<>();
        for (Quantity item : x) {
            int known = model.determined.size();
            model.attempt(() -> offOrAtLeast(kind, item, off, least));
            switches.addAll(model.determined.subList(known, model.determined.size()));
        }
        long startUp = model.price(true);
        for (int t = 1; t < switches.size(); t++) {
            WeightedSum change = switches.get(t).minus(switches.get(t - 1));
            model.attempt(() -> model.charge(startUp, flat.max(Quantity.constant(0), flat.variable(change))));
        }
    }

    private void offOrAtLeast(int kind, Quantity item, long off, long least) {
        WeightedSum load = item.plus(-off);
        long top = Math.max(least, item.max());
        switch (kind) {
            case 0 ->
                flat.requireEither(
                        flat.compare(load, Comparison.EQUAL), flat.compare(item.plus(-least), Comparison.AT_LEAST));
            case 1 ->
                flat.requireImplication(
                        flat.compare(load, Comparison.GREATER), flat.compare(item.plus(-least), Comparison.AT_LEAST));
            case 2 -> flat.requireEither(flat.compare(load, Comparison.AT_MOST), flat.within(item, least, top));
            case 3 -> {
                long[] allowed = model.numbers(12, least, top);
                allowed[0] = off;
                allowed[1] = Math.max(least, model.hidden(item));
                for (int i = 2; i < allowed.length; i += 2) {
                    allowed[i] = Math.max(least, model.near(item.times(1)));
                }
                flat.require("set_in(" + item + ", " + Flattener.set(allowed) + ")", items -> {
                    boolean found = false;
                    for (long value : allowed) {
                        found |= value == item.at(items);
                    }
                    return found;
                });
            }
            default -> {
                Quantity own = flat.declare(kind == 4 ? "bool" : "0..1", "", 0, 1, at -> load.at(at) > 0 ? 1 : 0);
                Quantity on = kind == 4 ? flat.count(own) : own;
                flat.require(load.plus(off - top - model.pick(0, 0, 1000), on), Comparison.AT_MOST);
                flat.require(load.plus(off - least, on), Comparison.AT_LEAST);
                if (model.oneIn(2)) {
                    model.charge(model.price(true), on);
                }
                model.determined.add(on);
            }
        }
    }

    void between(List<Quantity> x, List<Quantity> y) {
        long weight = model.pick(1, 1, -1);
        for (int t = 0; t < Math.min(x.size(), y.size()); t++) {
            WeightedSum both = x.get(t).times(1).plus(weight, y.get(t));
            model.attempt(() -> nearlyTight(both, Comparison.AT_LEAST));
        }
    }

    /** A bound on a sum of items or of cost variables. */
    void onTheSide(List<Quantity> x) {
        boolean capped = !model.leastPossible.isEmpty() && model.oneIn(2);
        List<Quantity> terms =
                capped ? model.leastPossible : model.determined.isEmpty() || model.oneIn(2) ? x : model.determined;
        boolean weighted = model.oneIn(3);
        boolean partial = model.oneIn(3);
        WeightedSum sum = WeightedSum.ZERO;
        for (Quantity term : terms) {
            sum = sum.plus(partial && model.oneIn(2) ? 0 : weighted ? model.price(!capped) : 1, term);
        }
        List<Comparison> relations =
                List.of(Comparison.AT_MOST, Comparison.AT_MOST, Comparison.AT_LEAST, Comparison.EQUAL);
        if (!capped && model.oneIn(6)) {
            flat.require(flat.abs(sum.plus(-model.hidden(sum))).plus(-model.between(0, 3)), Comparison.AT_MOST);
        } else {
            nearlyTight(sum, capped ? Comparison.AT_MOST : model.pick(relations));
        }
    }
}
