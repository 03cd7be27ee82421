package org.javacat.automaton.cost;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.javacat.arithmetic.LinearSum;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.model.Row;
import org.javacat.model.Typed;
import org.jspecify.annotations.Nullable;

/** The rules on the items and steps of one sequence, and the variables that those settle. Variables go by identity. */
public final class SequenceCosts {
    /** A variable is the item at an index if there is no relation, and else that relation's variable at the index. */
    record Place(int relation, int index) {}

    static final int ITEM = -1;

    final IntVar[] items;
    final List<LocalRelation> relations = new ArrayList<>();
    final Map<Integer, Place> places = new HashMap<>();
    /** By layer: the next item less this one, where the model has that as a variable. */
    public final @Nullable IntVar[] rises;

    private int relaxedRules;

    private SequenceCosts(IntVar[] items, List<LocalRelation> known) {
        this.items = items;
        rises = new IntVar[items.length];
        for (int i = 0; i < items.length; i++) {
            places.putIfAbsent(items[i].identity(), new Place(ITEM, i));
        }
        for (LocalRelation relation : known) {
            add(relation);
        }
    }

    private void add(LocalRelation relation) {
        for (int i = 0; i < relation.pricedCount; i++) {
            places.putIfAbsent(relation.variables[i].identity(), new Place(relations.size(), i));
        }
        relations.add(relation);
    }

    /** The item that is a view of the same variable as another, or else that other. */
    public IntVar itemLike(IntVar x) {
        Place place = places.get(x.identity());
        return place != null && place.relation == ITEM ? items[place.index] : x;
    }

    /** The layer of the step between two variables, in either order, or -1 if they are not neighbours. */
    public int stepBetween(IntVar one, IntVar other) {
        for (IntVar end : List.of(one, other)) {
            Place place = end.isFixed() ? null : places.get(end.identity());
            for (int side = 0; place != null && place.relation == ITEM && side < 2; side++) {
                int layer = place.index - side;
                if (layer >= 0 && layer + 1 < items.length && (goes(layer, one, other) || goes(layer, other, one))) {
                    return layer;
                }
            }
        }
        return -1;
    }

    private boolean goes(int layer, IntVar from, IntVar to) {
        return items[layer].isSameAs(from) && items[layer + 1].isSameAs(to);
    }

    /** Takes note that a variable of the solver's own is the greater of 0 and {@code to - from}, if that is a step. */
    public void addAscent(IntVar ascent, IntVar from, IntVar to) {
        int layer = ascent.isFixed() ? -1 : stepBetween(from, to);
        if (layer >= 0) {
            add(LocalRelation.ascent(layer, items, goes(layer, from, to) ? 1 : -1, ascent));
        }
    }

    /** Takes note that a variable is 1 if another has a value, and else 0, if that other is a view of an item. */
    public void addIndicator(IntVar indicator, IntVar x, long value) {
        Place place = places.get(x.identity());
        if (place != null
                && place.relation == ITEM
                && !indicator.isFixed()
                && !places.containsKey(indicator.identity())) {
            IntVar item = items[place.index];
            long ofItem = (item.isNegated() == x.isNegated() ? 1 : -1) * (value - x.offset()) + item.offset();
            add(LocalRelation.indicator(place.index, item, ofItem, indicator));
        }
    }

    /** Whether an item gets its price at this layer, and not at an earlier one. */
    public boolean isPricedAt(int layer) {
        Place place = Objects.requireNonNull(places.get(items[layer].identity()));
        return place.index == layer;
    }

    public List<LocalRule> localRules() {
        List<LocalRule> rules = new ArrayList<>();
        for (LocalRelation relation : relations) {
            int[] identities = new int[relation.pricedCount];
            for (int i = 0; i < identities.length; i++) {
                int identity = relation.variables[i].identity();
                Place place = Objects.requireNonNull(places.get(identity));
                identities[i] = place.relation == rules.size() && place.index == i ? identity : LocalRule.NOBODY;
            }
            rules.add(new LocalRule(relation, identities));
        }
        return rules;
    }

    /**
     * Reads all sequences at once, as they compete for variables.
     *
     * @param incidence null if no typed model describes the engine, so that only the items are known
     * @param results variables that belong to no item
     * @param cost the sum whose terms are wanted
     * @param rows sums that are at most 0. Those that lie within one step are removed, as the rules have them, and the
     *     terms of the others are wanted too
     */
    public static List<SequenceCosts> read(
            Engine engine,
            @Nullable ConstraintIncidence incidence,
            List<IntVar[]> sequences,
            List<IntVar> results,
            LinearSum cost,
            List<LinearSum> rows,
            int maxCases) {
        List<SequenceCosts> read = new ArrayList<>();
        if (incidence == null) {
            for (IntVar[] items : sequences) {
                read.add(new SequenceCosts(items, List.of()));
            }
            return read;
        }
        BitSet reserved = new BitSet();
        for (IntVar result : results) {
            for (int root : incidence.views(result)) {
                reserved.set(root);
            }
        }
        BitSet taken = new BitSet();
        List<Scopes> all = new ArrayList<>();
        for (IntVar[] items : sequences) {
            all.add(new Scopes(incidence, items, reserved, taken));
        }
        for (Scopes scopes : all) {
            scopes.findDetermined();
        }
        for (Scopes scopes : all) {
            scopes.findChoices();
        }
        BitSet wanted = new BitSet();
        want(cost, wanted);
        List<LinearSum> longRows = new ArrayList<>();
        for (LinearSum row : rows) {
            if (!isLocal(row, all, incidence)) {
                longRows.add(row);
                want(row, wanted);
            }
        }
        rows.clear();
        rows.addAll(longRows);
        for (Scopes scopes : all) {
            RelationReader reader = new RelationReader(incidence, scopes, wanted, maxCases);
            SequenceCosts costs = new SequenceCosts(scopes.items, reader.readAll(engine));
            costs.relaxedRules = reader.relaxedScopes.cardinality();
            costs.findRises(engine, incidence, scopes);
            read.add(costs);
        }
        return read;
    }

    private static void want(LinearSum sum, BitSet wanted) {
        for (LinearSum.Term term : sum.terms()) {
            wanted.set(term.variable().identity());
        }
    }

    private static boolean isLocal(LinearSum row, List<Scopes> all, ConstraintIncidence incidence) {
        LinearSum.Term[] terms = row.terms();
        int[] roots = new int[terms.length];
        for (int i = 0; i < roots.length; i++) {
            int[] views = incidence.views(terms[i].variable());
            if (views.length == 0) {
                return false;
            }
            roots[i] = views[0];
        }
        for (Scopes scopes : all) {
            if (scopes.commonScope(roots) != Scopes.NONE) {
                return true;
            }
        }
        return false;
    }

    private void findRises(Engine engine, ConstraintIncidence incidence, Scopes scopes) {
        for (Scopes.Label label : scopes.labels.values()) {
            if (label.scope % 2 == 1
                    && label.definition != Scopes.NONE
                    && incidence.roots(label.definition).length == 3
                    && incidence.constraint(label.definition) instanceof Typed.Linear linear
                    && linear.control().isAbsent()
                    && rises[label.scope / 2] == null) {
                rises[label.scope / 2] = riseIn(linear.row(), label.scope / 2, engine, incidence);
            }
        }
    }

    /** The view that an equation makes equal to the rise after a layer, if it does. */
    private @Nullable IntVar riseIn(Row equation, int layer, Engine engine, ConstraintIncidence incidence) {
        try {
            LinearSum zero = new LinearSum(engine).add(Math.negateExact(equation.constant()));
            for (int i = 0; i < equation.size(); i++) {
                IntVar x = incidence.viewOf(equation.variables()[i]);
                if (x == null) {
                    return null;
                }
                zero.add(equation.coefficients()[i], x);
            }
            for (int sign = -1; sign <= 1; sign += 2) {
                LinearSum rise = new LinearSum(engine)
                        .add(items[layer + 1])
                        .add(-1, items[layer])
                        .add(sign, zero);
                LinearSum.Term[] terms = rise.terms();
                if (terms.length == 1 && terms[0].coefficient() == 1) {
                    return rise.toVar();
                }
            }
            return null;
        } catch (ArithmeticException tooLarge) {
            return null;
        }
    }

    public Set<Integer> settled() {
        return places.keySet();
    }

    /** Whether a graph knows no more of a variable than a bound. */
    public boolean isRelaxed(int identity) {
        Place place = Objects.requireNonNull(places.get(identity));
        return place.relation != ITEM && !relations.get(place.relation).isExact;
    }

    /** Whether a variable belongs to a step, and not to one item. */
    public boolean isOnStep(int identity) {
        Place place = Objects.requireNonNull(places.get(identity));
        return place.relation != ITEM && relations.get(place.relation).scope % 2 == 1;
    }

    /** The number of items and steps whose rules a graph knows only in part. */
    public int relaxedRules() {
        return relaxedRules;
    }

    /** The number of steps that some constraint between neighbours bears on. */
    public int ruledSteps() {
        BitSet steps = new BitSet();
        for (LocalRelation relation : relations) {
            steps.set(relation.scope, relation.scope % 2 == 1);
        }
        return steps.cardinality();
    }
}
