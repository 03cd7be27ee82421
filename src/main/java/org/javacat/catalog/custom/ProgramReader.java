package org.javacat.catalog.custom;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.javacat.base.IntSet;
import org.javacat.catalog.custom.Program.Arc;
import org.javacat.catalog.custom.Program.Node;
import org.javacat.catalog.custom.Program.Operator;
import org.javacat.catalog.custom.Program.Update;
import org.javacat.flatzinc.ArrayExpr;
import org.javacat.flatzinc.Expr;
import org.javacat.model.Expressions;

/** Decodes and checks the arguments of {@code fzn_counter_automaton}. {@code counter_automaton/code.mzn} has the code. */
final class ProgramReader {
    private static final int MOST_STATES = 256;
    private static final int MOST_COUNTERS = 32;
    private static final int MOST_ARCS = 1024;
    private static final int MOST_ARCS_FROM_STATE = 128;
    private static final int MOST_DEPTH = 64;
    private static final int MOST_PARTS = 20_000;
    private static final long MOST_VALUE = 1_000_000_000;
    private static final Operator[] OPERATORS = Operator.values();

    /** Its message says what is wrong with the arguments. */
    static final class Malformed extends Exception {
        private static final long serialVersionUID = 1;

        Malformed(String message) {
            super(message);
        }
    }

    private final List<Expr> arguments;
    private final int length;
    private final long window;
    private final long[] first;
    private final int[] arcsFrom = new int[MOST_STATES + 1];
    private long[] code = {};
    private int at;
    private long parts;
    private boolean isInArc;
    private String place = "the start";

    private ProgramReader(List<Expr> arguments) {
        this.arguments = arguments;
        length = ((ArrayExpr) arguments.get(0)).size();
        window = Expressions.constantOf(arguments.get(1));
        first = integers(4);
    }

    static Program read(List<Expr> arguments) throws Malformed {
        return new ProgramReader(arguments).program();
    }

    private long[] integers(int position) {
        return ((ArrayExpr) arguments.get(position)).ints();
    }

    private Program program() throws Malformed {
        if (window != 1 && window != 2) {
            throw new Malformed("the window must be 1 or 2, but is " + window);
        }
        if (first.length > MOST_COUNTERS) {
            throw new Malformed("there must be at most " + MOST_COUNTERS + " counters");
        }
        int start = state(Expressions.constantOf(arguments.get(2)));
        IntSet accepting = ((Expr.SetConst) arguments.get(3)).value();
        place = "the accepting set";
        if (!accepting.isEmpty()) {
            state(accepting.min());
            state(accepting.max());
        }
        List<Arc> arcs = new ArrayList<>();
        code = integers(5);
        isInArc = true;
        while (at < code.length) {
            if (arcs.size() == MOST_ARCS) {
                throw new Malformed("there must be at most " + MOST_ARCS + " arcs");
            }
            place = "arc " + (arcs.size() + 1);
            arcs.add(arc());
        }
        code = integers(6);
        at = 0;
        isInArc = false;
        place = "the result";
        Node result = node(false, code.length, 1, 1);
        require(at == code.length, "must be one term");
        return new Program(window == 2, start, accepting, first, arcs, result);
    }

    private Arc arc() throws Malformed {
        require(operator(code.length) == Operator.ARC, "is not an arc");
        int end = open(code.length);
        require(at + 2 <= end, "lacks its states");
        int source = state(code[at++]);
        int target = state(code[at++]);
        if (++arcsFrom[source] > MOST_ARCS_FROM_STATE) {
            throw new Malformed("at most " + MOST_ARCS_FROM_STATE + " arcs may leave state " + source);
        }
        Node guard = node(true, end, 1, 1);
        List<Update> updates = new ArrayList<>();
        boolean[] isSet = new boolean[first.length];
        while (at < end) {
            require(operator(end) == Operator.UPDATE, "must hold only updates after its guard");
            int stop = open(end);
            require(operator(stop) == Operator.COUNTER, "assigns to what is not a counter");
            int counter = (int) node(false, stop, 1, 0).numbers()[0];
            require(!isSet[counter], "sets counter " + (counter + 1) + " twice");
            isSet[counter] = true;
            updates.add(new Update(counter, node(false, stop, 1, 1)));
            require(at == stop, "has an update with too many operands");
        }
        return new Arc(source, guard, target, updates);
    }

    private Operator operator(int limit) throws Malformed {
        require(at + 2 <= limit, "lacks an operand, or ends within one");
        if (code[at] < 1 || code[at] > OPERATORS.length) {
            throw fault("has the unknown operator " + code[at]);
        }
        return OPERATORS[(int) code[at] - 1];
    }

    /** Moves to the operands of a node, and returns its end. */
    private int open(int limit) throws Malformed {
        long size = code[at + 1];
        require(size >= 2 && size <= limit - at, "has a node whose length does not fit");
        at += 2;
        return at + (int) size - 2;
    }

    /** The weight is how many times the node will be written out. */
    private Node node(boolean isGuard, int limit, int depth, long weight) throws Malformed {
        require(depth <= MOST_DEPTH, "must be nested at most " + MOST_DEPTH + " deep");
        parts += weight;
        if (parts > MOST_PARTS) {
            throw new Malformed("guards and terms must have at most " + MOST_PARTS + " parts in all");
        }
        Operator operator = operator(limit);
        String kinds = kindsOf(operator);
        require(kinds.startsWith(isGuard ? "g" : "t"), isGuard ? "lacks a guard" : "lacks a term");
        int end = open(limit);
        List<Node> operands = new ArrayList<>();
        for (int i = 1; i < kinds.length(); i++) {
            operands.add(node(kinds.charAt(i) == 'g', end, depth + 1, operator == Operator.ABS ? 2 * weight : weight));
        }
        Node node = new Node(operator, operands, Arrays.copyOfRange(code, at, end));
        at = end;
        check(node);
        return operator == Operator.COUNTER ? new Node(operator, operands, new long[] {node.numbers()[0] - 1}) : node;
    }

    /** What a node is, and then what each operand is: a term or a guard. */
    private static String kindsOf(Operator operator) {
        return switch (operator) {
            case CONSTANT, COUNTER, ITEM, NEXT, DATA -> "t";
            case PLUS, MINUS, MAX, MIN, TIMES -> "ttt";
            case ABS -> "tt";
            case IF_ELSE -> "tgtt";
            case AT_MOST -> "gtt";
            case ONE_OF -> "gt";
            case AND, OR -> "ggg";
            case NOT -> "gg";
            case UPDATE, ARC -> "";
        };
    }

    private void check(Node node) throws Malformed {
        long[] numbers = node.numbers();
        for (long number : numbers) {
            if (number < -MOST_VALUE || number > MOST_VALUE) {
                throw fault("has the value " + number + ", which is not within " + -MOST_VALUE + ".." + MOST_VALUE);
            }
        }
        boolean countFits =
                switch (node.operator()) {
                    case CONSTANT, COUNTER, ITEM, NEXT -> numbers.length == 1;
                    case DATA -> numbers.length > 0;
                    case ONE_OF -> numbers.length % 2 == 0;
                    default -> numbers.length == 0;
                };
        require(countFits, "has a node with the wrong number of operands");
        switch (node.operator()) {
            case COUNTER -> {
                if (numbers[0] < 1 || numbers[0] > first.length) {
                    throw fault("uses counter " + numbers[0] + ", which is unknown: it has no first value");
                }
            }
            case ITEM -> require(isInArc, "uses ITEM, which only arcs can read");
            case NEXT -> require(isInArc && window == 2, "uses NEXT, which only the arcs of a pair automaton can read");
            case DATA -> {
                require(isInArc, "uses data by position, which only arcs can read");
                if (length >= window && (numbers.length > length || numbers.length < length + 1 - window)) {
                    throw fault("has data of length " + numbers.length + ", but the sequence has length " + length);
                }
            }
            case TIMES -> {
                Operator factor = node.operand(0).operator();
                require(factor == Operator.CONSTANT || factor == Operator.DATA, "has a factor that is not fixed");
            }
            default -> {}
        }
    }

    private int state(long number) throws Malformed {
        if (number < 1 || number > MOST_STATES) {
            throw fault("has the unknown state " + number + ": states must be within 1.." + MOST_STATES);
        }
        return (int) number;
    }

    private void require(boolean condition, String otherwise) throws Malformed {
        if (!condition) {
            throw fault(otherwise);
        }
    }

    private Malformed fault(String what) {
        return new Malformed(place + " " + what);
    }
}
