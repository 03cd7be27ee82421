package org.javacat.flatzinc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.antlr.v4.runtime.Token;
import org.javacat.base.InputException;
import org.javacat.base.IntSet;
import org.jspecify.annotations.Nullable;

/** Turns the parser's items into a {@link Model}: it resolves names and checks declarations. */
final class ModelBuilder {
    static final long NOT_AN_ARRAY = -1;
    static final int MAX_NESTING = 500;

    /** A few bytes of input must not be able to ask for any amount of memory. */
    static final int MAX_UNLISTED_ITEMS = 1_000_000;

    final ExprStack stack = new ExprStack();

    private final String source;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Constraint> constraints = new ArrayList<>();
    private final List<Output> outputs = new ArrayList<>();
    private final List<FloatVariable> floats = new ArrayList<>();
    private final List<Output> floatArrays = new ArrayList<>();
    private @Nullable Solve solve;
    private int nesting;

    /** Runs of variables tend to have one domain, which they then share. */
    private DeclaredType lastBoundedType = DeclaredType.INT;

    ModelBuilder(String source) {
        this.source = source;
    }

    Model build() {
        return new Model(
                source,
                Collections.unmodifiableList(variables),
                Collections.unmodifiableList(constraints),
                Objects.requireNonNull(solve),
                Collections.unmodifiableList(outputs),
                new Model.Floats(List.copyOf(floats), List.copyOf(floatArrays)));
    }

    InputException errorAt(Token token, String message) {
        return Model.errorAt(source, token.getLine(), token.getCharPositionInLine() + 1, message);
    }

    static List<Annotation> append(List<Annotation> annotations, Annotation last) {
        if (annotations.size() < 2) {
            return annotations.isEmpty() ? List.of(last) : List.of(annotations.get(0), last);
        }
        List<Annotation> longer = annotations.size() == 2 ? new ArrayList<>(annotations) : annotations;
        longer.add(last);
        return longer;
    }

    /** Opens a list inside an annotation, and returns its mark on the stack. */
    int enter(Lexeme bracket) {
        if (++nesting > MAX_NESTING) {
            throw errorAt(bracket, "annotations are nested more than " + MAX_NESTING + " levels deep");
        }
        return stack.mark();
    }

    void leave() {
        nesting--;
    }

    Expr lookUp(Lexeme name) {
        Expr value = name.symbol().value;
        if (value == null) {
            throw errorAt(name, SyntaxErrors.quote(name) + " is not declared");
        }
        return value;
    }

    Expr element(Lexeme name, Lexeme index) {
        if (!(lookUp(name) instanceof ArrayExpr array)) {
            throw errorAt(name, SyntaxErrors.quote(name) + " is not an array");
        }
        if (index.integer() < 1 || index.integer() > array.size()) {
            throw errorAt(index, "index " + index.integer() + " is outside 1.." + array.size());
        }
        return array.get((int) index.integer() - 1);
    }

    Expr union(Lexeme operator, Expr left, Expr right) {
        if (left instanceof Expr.SetConst first && right instanceof Expr.SetConst second) {
            return new Expr.SetConst(first.value().union(second.value()));
        }
        FloatSet first = Literals.asFloatSet(left);
        FloatSet second = Literals.asFloatSet(right);
        if (first == null || second == null) {
            throw errorAt(operator, "'union' needs a set on each side");
        }
        return first.union(second);
    }

    long arrayLength(Lexeme first, Lexeme last) {
        if (first.integer() != 1) {
            throw errorAt(first, "the indices of a FlatZinc array start at 1");
        }
        return Math.max(0, last.integer());
    }

    DeclaredType within(Token start, Expr domain) {
        if (domain instanceof FloatSet allowed) {
            return new DeclaredType(DeclaredType.Kind.FLOAT, false, Variable.UNBOUNDED, allowed);
        }
        if (!(domain instanceof Expr.SetConst set)) {
            throw errorAt(start, "syntax error: expected a type, such as 'int' or '1..5', but found " + domain);
        }
        if (!set.value().equals(lastBoundedType.domain())) {
            lastBoundedType = new DeclaredType(DeclaredType.Kind.INT, false, set.value());
        }
        return lastBoundedType;
    }

    void declare(Lexeme name, long length, DeclaredType type, List<Annotation> annotations, @Nullable Expr given) {
        if (name.symbol().value != null) {
            throw errorAt(name, SyntaxErrors.quote(name) + " is declared twice");
        }
        if (type.isVariable() && type.kind() == DeclaredType.Kind.FLOAT_SET) {
            throw errorAt(
                    name, "variable sets of floats are not supported, and " + SyntaxErrors.quote(name) + " is one");
        }
        Expr value = given;
        if (value == null) {
            value = newVariables(name, length, type, annotations);
        } else if (length == NOT_AN_ARRAY) {
            admit(name, type, value);
        } else if (value instanceof ArrayExpr array && array.size() == length) {
            boolean plainInts =
                    array.isInts() && type.kind() == DeclaredType.Kind.INT && type.domain() == Variable.UNBOUNDED;
            for (int i = 0; !plainInts && i < array.size(); i++) {
                admit(name, type, array.get(i));
            }
        } else {
            String found = value instanceof ArrayExpr array ? Integer.toString(array.size()) : "no array";
            throw errorAt(name, SyntaxErrors.quote(name) + " is declared with " + length + " items but given " + found);
        }
        if (type.isFloat()) {
            value = Literals.withFloats(value);
            if (type.isVariable() && length != NOT_AN_ARRAY) {
                floatArrays.add(new Output(name.getText(), value, List.of(new Output.Dimension(1, length))));
            }
        }
        name.symbol().value = value;
        addOutput(name, value, annotations);
    }

    private Expr newVariables(Lexeme name, long length, DeclaredType type, List<Annotation> annotations) {
        if (!type.isVariable()) {
            throw errorAt(name, "the parameter " + SyntaxErrors.quote(name) + " has no value");
        }
        if (length == NOT_AN_ARRAY) {
            return newVariable(name.getText(), name, type, annotations);
        }
        if (length > MAX_UNLISTED_ITEMS) {
            throw errorAt(name, "an array that does not list its items may have at most " + MAX_UNLISTED_ITEMS);
        }
        Expr[] items = new Expr[(int) length];
        for (int i = 0; i < items.length; i++) {
            items[i] = newVariable(name.getText() + "[" + (i + 1) + "]", name, type, annotations);
        }
        return ArrayExpr.of(items);
    }

    private Expr newVariable(String name, Lexeme at, DeclaredType type, List<Annotation> annotations) {
        if (type.isFloat()) {
            FloatVariable variable =
                    new FloatVariable(floats.size(), name, type.floats(), annotations, at.getLine(), at.column());
            floats.add(variable);
            return variable;
        }
        boolean introduced = false;
        boolean defined = false;
        for (int i = 0; i < annotations.size(); i++) {
            introduced |= annotations.get(i).name().equals("var_is_introduced");
            defined |= annotations.get(i).name().equals("is_defined_var");
        }
        Variable variable = new Variable(
                variables.size(),
                name,
                type.variableType(),
                type.domain(),
                introduced,
                defined,
                at.getLine(),
                at.column());
        variables.add(variable);
        return variable;
    }

    /** Checks a value against its declaration. What a variable's domain adds becomes a constraint. */
    private void admit(Lexeme name, DeclaredType type, Expr value) {
        if (!type.accepts(value)) {
            throw errorAt(name, SyntaxErrors.quote(name) + " has type " + type + " and cannot hold " + value);
        }
        if (type.isVariable() && type.floats() != FloatSet.ALL) {
            constraints.add(new Constraint(
                    "float_set_in", List.of(value, type.floats()), List.of(), name.getLine(), name.column()));
        }
        if (type.covers(value)) {
            return;
        }
        if (!type.isVariable()) {
            throw errorAt(name, "the parameter " + SyntaxErrors.quote(name) + " is outside its domain: " + value);
        }
        String predicate = type.kind() == DeclaredType.Kind.SET ? "set_subset" : "set_in";
        List<Expr> arguments = List.of(value, new Expr.SetConst(type.domain()));
        constraints.add(new Constraint(predicate, arguments, List.of(), name.getLine(), name.column()));
    }

    private void addOutput(Lexeme name, Expr value, List<Annotation> annotations) {
        for (int i = 0; i < annotations.size(); i++) {
            Annotation annotation = annotations.get(i);
            if (annotation.name().equals("output_array")) {
                outputs.add(new Output(name.getText(), value, dimensions(name, value, annotation.arguments())));
                return;
            }
            if (annotation.name().equals("output_var")) {
                List<Output.Dimension> dimensions =
                        value instanceof ArrayExpr array ? List.of(new Output.Dimension(1, array.size())) : List.of();
                outputs.add(new Output(name.getText(), value, dimensions));
                return;
            }
        }
    }

    private List<Output.Dimension> dimensions(Lexeme name, Expr value, List<Expr> arguments) {
        if (!(value instanceof ArrayExpr array)) {
            throw errorAt(name, SyntaxErrors.quote(name) + " has output_array but is not an array");
        }
        List<Output.Dimension> dimensions = new ArrayList<>();
        double items = 1;
        List<Expr> ranges =
                arguments.size() == 1 && arguments.get(0) instanceof ArrayExpr list ? list.items() : List.of();
        for (Expr range : ranges) {
            if (range instanceof Expr.SetConst set && set.value().rangeCount() <= 1) {
                IntSet indices = set.value();
                items *= indices.size();
                dimensions.add(
                        indices.isEmpty()
                                ? new Output.Dimension(1, 0)
                                : new Output.Dimension(indices.min(), indices.max()));
            }
        }
        if (ranges.isEmpty() || dimensions.size() < ranges.size() || items != array.size()) {
            throw errorAt(
                    name,
                    "output_array needs a list of ranges that index the " + array.size() + " items of "
                            + SyntaxErrors.quote(name));
        }
        return List.copyOf(dimensions);
    }

    void constrain(Lexeme name, List<Expr> arguments, List<Annotation> annotations) {
        constraints.add(
                new Constraint(name.getText(), arguments, List.copyOf(annotations), name.getLine(), name.column()));
    }

    void satisfy(Lexeme keyword, List<Annotation> annotations) {
        optimize(keyword, Solve.Goal.SATISFY, new Expr.IntConst(0), annotations);
    }

    void optimize(Lexeme keyword, Solve.Goal goal, Expr objective, List<Annotation> annotations) {
        Expr integer = objective instanceof Expr.BoolConst bool ? new Expr.IntConst(bool.value() ? 1 : 0) : objective;
        if (!(integer instanceof Expr.IntConst
                        || integer instanceof Expr.FloatConst
                        || integer instanceof FloatVariable)
                && !(integer instanceof Variable variable && variable.type() != Variable.Type.SET)) {
            throw errorAt(keyword, "the objective must be a number, and " + objective + " is not");
        }
        for (Annotation annotation : annotations) {
            requireSearchVariablesDeclared(keyword, annotation);
        }
        solve = new Solve(goal, integer, List.copyOf(annotations), keyword.getLine(), keyword.column());
    }

    /** A misspelt variable would otherwise pass for an annotation that the solver does not know. */
    private void requireSearchVariablesDeclared(Lexeme keyword, Annotation search) {
        if (search.arguments().isEmpty()) {
            return;
        }
        Expr first = search.arguments().get(0);
        boolean takesVariables = List.of("int_search", "bool_search", "set_search", "float_search")
                .contains(search.name());
        for (Expr item : first instanceof ArrayExpr array ? array.items() : List.of(first)) {
            if (item instanceof Annotation inner) {
                if (takesVariables && inner.arguments().isEmpty()) {
                    throw errorAt(keyword, "'" + inner.name() + "' in " + search.name() + " is not declared");
                }
                requireSearchVariablesDeclared(keyword, inner);
            }
        }
    }
}
