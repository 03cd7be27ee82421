package org.javacat.search.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntFunction;
import org.javacat.base.IntSet;
import org.javacat.flatzinc.ArrayExpr;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.Variable;
import org.javacat.model.Control;
import org.javacat.model.Expressions;
import org.javacat.model.Row;
import org.javacat.model.Typed;
import org.javacat.model.TypedModel;
import org.javacat.presolve.Aliases;
import org.javacat.presolve.Presolved;
import org.javacat.search.local.SumNodes.Total;
import org.jspecify.annotations.Nullable;

/** Turns a presolved model into cells and nodes. What it cannot measure, it leaves out. */
final class Translation {
    /** The most entries in the tables of one constraint. */
    private static final long MOST_ENTRIES = 1 << 20;

    /** The most inputs of all nodes together. */
    private static final long MOST_INPUTS = 1 << 23;

    /** By root. Only what a node speaks of has one. */
    final @Nullable Cell[] cells;

    final List<Node> nodes = new ArrayList<>();
    /** Whether nothing was left out. */
    boolean isComplete = true;

    private final TypedModel model;
    private final Aliases aliases;
    /** By root: the constraint that the model says defines it. */
    private final int[] claims;

    private final @Nullable Operand[] operands;
    private final IdentityHashMap<Expr, Operand[]> arrays = new IdentityHashMap<>();
    /** Those that define their results unless the model names another constraint for that. */
    private final List<Node> volunteers = new ArrayList<>();

    private int index;

    Translation(Presolved presolved, IntFunction<MeasurableGlobal> globals) {
        model = presolved.model();
        aliases = presolved.aliases();
        cells = new Cell[model.variables().size()];
        operands = new Operand[cells.length];
        claims = new int[cells.length];
        Arrays.fill(claims, TypedModel.NONE);
        for (Variable variable : model.variables()) {
            int definition = model.definitionIndex(variable);
            if (definition != TypedModel.NONE
                    && !presolved.treatment(definition).isRemoved()) {
                claims[aliases.root(variable)] = definition;
            }
        }
        long inputs = 0;
        for (index = 0; index < model.constraints().size() && inputs <= MOST_INPUTS; index++) {
            int first = nodes.size();
            if (!presolved.treatment(index).isRemoved()) {
                translate(model.constraints().get(index), globals);
            }
            for (int i = first; i < nodes.size(); i++) {
                inputs += nodes.get(i).inputs.length;
            }
        }
        isComplete &= inputs <= MOST_INPUTS;
        volunteers.forEach(Translation::define);
    }

    private void translate(Typed constraint, IntFunction<MeasurableGlobal> globals) {
        Control control = constraint.control();
        if (constraint instanceof Typed.Linear linear) {
            addRow(linear.row(), control);
        } else if (constraint instanceof Typed.Junction junction) {
            addJunction(junction);
        } else if (constraint instanceof Typed.Parity parity) {
            add(new FunctionNodes.Parity(operands(parity.operands()), operand(control.bool())), control);
        } else if (constraint instanceof Typed.Member member) {
            add(new FunctionNodes.Member(operand(member.x()), member.values(), operand(control.bool())), control);
        } else if (constraint instanceof Typed.Extreme extreme) {
            Operand[] items = operands(extreme.operands());
            Operand result = operand(extreme.result());
            Arrays.setAll(items, i -> extreme.isGreatest() ? items[i] : items[i].negate());
            add(new FunctionNodes.Greatest(items, extreme.isGreatest() ? result : result.negate()), extreme.result());
        } else if (constraint instanceof Typed.Absolute absolute) {
            Operand[] both = {operand(absolute.x()), operand(absolute.x()).negate()};
            add(new FunctionNodes.Greatest(both, operand(absolute.result())), absolute.result());
        } else if (constraint instanceof Typed.Arithmetic a) {
            add(
                    new FunctionNodes.Arithmetic(
                            a.operator(), operand(a.left()), operand(a.right()), operand(a.result())),
                    a.result());
        } else if (constraint instanceof Typed.Element e && e.items().size() > 0) {
            addElement(
                    e.items(),
                    Operand.constant(0),
                    operand(e.index()).plus(-1),
                    e.items().size(),
                    e.result());
        } else if (constraint instanceof Typed.MatrixElement e && e.items().size() > 0) {
            Operand row = operand(e.row()).plus(-e.rows().min());
            addElement(
                    e.items(),
                    row,
                    operand(e.column()).plus(-e.columns().min()),
                    (int) e.columns().size(),
                    e.result());
        } else if (constraint instanceof Typed.Table table) {
            nodes.add(new WordNodes.Table(array(table.operands()), numbers(table.tuples())));
        } else {
            boolean added =
                    constraint instanceof Typed.Opaque && addGlobal(globals.apply(index), constraint.arguments());
            isComplete &= added;
        }
    }

    private void add(RelationNode relation, Control control) {
        relation.isImplied = !control.isEquivalent();
        if (relation.isImplied) {
            nodes.add(relation);
        } else {
            add(relation, control.bool());
        }
    }

    private void add(Node node, Expr result) {
        nodes.add(node);
        if (result instanceof Variable variable && claims[aliases.root(variable)] == index) {
            define(node);
        } else {
            volunteers.add(node);
        }
    }

    private static void define(Node node) {
        Cell cell = node.result.cell;
        if (cell.definition == null && !cell.isFixed()) {
            cell.definition = node;
            node.defines = true;
        }
    }

    private void addRow(Row row, Control control) {
        Operand[] terms = operands(Arrays.asList(row.variables()));
        int solved = row.kind() == Row.Kind.EQUAL && control.isAbsent() ? solvedFor(row, terms) : -1;
        if (solved < 0) {
            Total excess = new Total(row.coefficients(), terms, -row.constant());
            add(new SumNodes.Comparison(excess, row.kind(), operand(control.bool())), control);
            return;
        }
        // The other terms, less the constant, add up to the negation of this one.
        Operand result = row.coefficients()[solved] > 0 ? terms[solved].negate() : terms[solved];
        int last = terms.length - 1;
        long[] coefficients = Arrays.copyOf(row.coefficients(), last);
        Operand[] others = Arrays.copyOf(terms, last);
        if (solved < last) {
            coefficients[solved] = row.coefficients()[last];
            others[solved] = terms[last];
        }
        add(new SumNodes.Sum(new Total(coefficients, others, -row.constant()), result), row.variables()[solved]);
    }

    /** The term that an equation should define: the one that the model names, or one wider than all others. Else -1. */
    private int solvedFor(Row row, Operand[] terms) {
        int widest = -1;
        double most = 1;
        for (int i = 0; i < terms.length; i++) {
            boolean unit = Math.abs(row.coefficients()[i]) == 1;
            int claim = claims[aliases.root(row.variables()[i])];
            if (unit && claim == index) {
                return i;
            }
            if (claim == TypedModel.NONE && terms[i].width() >= most) {
                widest = unit && terms[i].width() > most ? i : -1;
                most = terms[i].width();
            }
        }
        return widest;
    }

    private void addJunction(Typed.Junction junction) {
        Operand[] literals = operands(junction.arguments());
        long[] coefficients = new long[literals.length];
        Arrays.setAll(coefficients, i -> i < junction.positive().size() ? -1 : 1);
        int needed = junction.isConjunction() ? literals.length : 1;
        Total lacking = new Total(
                coefficients, literals, (long) needed - junction.negative().size());
        add(
                new SumNodes.Comparison(
                        lacking, Row.Kind.AT_MOST, operand(junction.control().bool())),
                junction.control());
    }

    private void addElement(ArrayExpr items, Operand row, Operand column, int columns, Expr result) {
        add(
                new FunctionNodes.Element(join(array(items), new Operand[] {row, column}), columns, operand(result)),
                result);
    }

    /** Returns whether it could. */
    private boolean addGlobal(MeasurableGlobal kind, List<Expr> a) {
        switch (kind) {
            case ALL_DIFFERENT -> nodes.add(new PermutationNodes.Distinct(array(a.get(0)), set(a.get(1))));
            case INVERSE -> {
                Operand[] forth = indices(a.get(0), a.get(3));
                Operand[] back = indices(a.get(2), a.get(1));
                return forth.length == back.length && nodes.add(new PermutationNodes.Inverse(join(forth, back)));
            }
            case CIRCUIT -> {
                nodes.add(new PermutationNodes.Distinct(array(a.get(0)), IntSet.EMPTY));
                nodes.add(new PermutationNodes.Tour(indices(a.get(0), a.get(1)), number(a.get(2)) == 1));
            }
            case REGULAR -> {
                Operand[] word = array(a.get(0));
                long states = number(a.get(1));
                return word.length * states <= MOST_ENTRIES
                        && nodes.add(new WordNodes.Regular(
                                word, (int) states, numbers(a.get(3)), (int) number(a.get(4)), set(a.get(5))));
            }
            case CUMULATIVE -> addResource(array(a.get(0)), array(a.get(1)), array(a.get(2)), operand(a.get(3)));
            case DISJUNCTIVE -> {
                Operand[] durations = array(a.get(1));
                Operand[] ones = new Operand[durations.length];
                Arrays.fill(ones, Operand.constant(1));
                addResource(array(a.get(0)), durations, ones, Operand.constant(1));
                // A resource does not notice a task that takes no time.
                return number(a.get(2)) == 0 || Arrays.stream(durations).allMatch(x -> x.min() > 0);
            }
            case CARDINALITY -> {
                return addCounts(array(a.get(0)), numbers(a.get(1)), array(a.get(2)), number(a.get(3)) == 1);
            }
            case CARDINALITY_WITHIN -> {
                long[] least = numbers(a.get(2));
                long[] most = numbers(a.get(3));
                Operand[] counts = new Operand[least.length];
                for (int i = 0; i < counts.length; i++) {
                    if (least[i] > most[i]) {
                        return false;
                    }
                    counts[i] = new Operand(new Cell(IntSet.range(least[i], most[i])), 1, 0);
                }
                return addCounts(array(a.get(0)), numbers(a.get(1)), counts, number(a.get(4)) == 1);
            }
            case LOADS -> {
                long[] bins = new long[array(a.get(0)).length];
                Arrays.setAll(bins, i -> number(a.get(1)) + i);
                return addTallies(array(a.get(2)), numbers(a.get(3)), bins, array(a.get(0)), true);
            }
            case PRECEDENCE -> nodes.add(new WordNodes.Precedence(numbers(a.get(0)), array(a.get(1))));
            case ORDERED -> {
                Operand[] first = array(a.get(0));
                nodes.add(new WordNodes.Ordered(join(first, array(a.get(1))), first.length, number(a.get(2)) == 1));
            }
            case UNKNOWN -> {
                return false;
            }
        }
        return true;
    }

    private void addResource(Operand[] starts, Operand[] durations, Operand[] demands, Operand capacity) {
        if ((long) starts.length * starts.length > MOST_ENTRIES) {
            isComplete = false;
            return;
        }
        Operand[] inputs = join(starts, durations, demands, new Operand[] {capacity});
        nodes.add(new ResourceNode(inputs));
        for (int i = starts.length; starts.length > 0 && i < inputs.length; i++) {
            if (inputs[i].min() < 0) {
                nodes.add(new FunctionNodes.Member(inputs[i], IntSet.range(0, inputs[i].max()), Operand.constant(1)));
            }
        }
    }

    private boolean addCounts(Operand[] items, long[] values, Operand[] counts, boolean closed) {
        long[] ones = new long[items.length];
        Arrays.fill(ones, 1);
        return addTallies(items, ones, values, counts, closed);
    }

    private boolean addTallies(Operand[] items, long[] weights, long[] values, Operand[] totals, boolean closed) {
        if ((long) items.length * values.length > MOST_ENTRIES) {
            return false;
        }
        for (int i = 0; i < values.length; i++) {
            Node tally = new SumNodes.Tally(items, weights, values[i], totals[i]);
            nodes.add(tally);
            volunteers.add(tally);
        }
        IntSet allowed = IntSet.of(values);
        for (int i = 0; closed && i < items.length; i++) {
            nodes.add(new FunctionNodes.Member(items[i], allowed, Operand.constant(1)));
        }
        return true;
    }

    Operand operand(Expr expr) {
        if (!(expr instanceof Variable variable)) {
            return Operand.constant(number(expr));
        }
        Operand operand = operands[variable.id()];
        if (operand == null) {
            int root = aliases.root(variable);
            Cell cell = cells[root] == null ? new Cell(aliases.domain(root)) : cells[root];
            cells[root] = cell;
            operand = new Operand(cell, aliases.isNegated(variable) ? -1 : 1, aliases.offset(variable));
            operands[variable.id()] = operand;
        }
        return operand;
    }

    private Operand[] operands(List<? extends Expr> expressions) {
        Operand[] all = new Operand[expressions.size()];
        Arrays.setAll(all, i -> operand(expressions.get(i)));
        return all;
    }

    /** Many constraints may read one large array of constants, so each array is translated once. */
    private Operand[] array(Expr array) {
        return arrays.computeIfAbsent(array, key -> operands(((ArrayExpr) array).items()));
    }

    private Operand[] indices(Expr array, Expr firstIndex) {
        Operand[] indices = array(array).clone();
        Arrays.setAll(indices, i -> indices[i].plus(-number(firstIndex)));
        return indices;
    }

    private static Operand[] join(Operand[]... parts) {
        return Arrays.stream(parts).flatMap(Arrays::stream).toArray(Operand[]::new);
    }

    private static long number(Expr expr) {
        return Expressions.constantOf(expr);
    }

    private static long[] numbers(Expr expr) {
        ArrayExpr array = (ArrayExpr) expr;
        return array.isInts()
                ? array.sharedInts()
                : array.items().stream().mapToLong(Translation::number).toArray();
    }

    private static IntSet set(Expr expr) {
        return ((Expr.SetConst) expr).value();
    }
}
