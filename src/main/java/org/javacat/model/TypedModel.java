package org.javacat.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.javacat.flatzinc.Annotation;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.Model;
import org.javacat.flatzinc.Variable;
import org.jspecify.annotations.Nullable;

/** A model whose constraints have been decoded. They keep their indices. Nothing changes, so threads can share it. */
public final class TypedModel {
    /** In place of the index of a constraint. */
    public static final int NONE = -1;

    private final Model source;
    private final List<Typed> constraints;
    private final PredicateIdentity[] predicates;
    private final RowStore rows;
    /** By variable. */
    private final int[] definitions;

    /** Takes over the arrays, which have an entry for each constraint of the source. */
    public TypedModel(Model source, Typed[] constraints, PredicateIdentity[] predicates) {
        this.source = source;
        this.constraints = Collections.unmodifiableList(Arrays.asList(constraints));
        this.predicates = predicates;
        rows = new RowStore(this.constraints);
        definitions = new int[source.variables().size()];
        Arrays.fill(definitions, NONE);
        for (int index = 0; index < constraints.length; index++) {
            List<Annotation> annotations = source.constraints().get(index).annotations();
            for (int i = 0; i < annotations.size(); i++) {
                noteDefinition(annotations.get(i), index);
            }
        }
    }

    private void noteDefinition(Annotation annotation, int index) {
        List<Expr> arguments = annotation.arguments();
        if (arguments.size() == 1
                && arguments.get(0) instanceof Variable defined
                && annotation.name().equals("defines_var")
                && definitions[defined.id()] == NONE) {
            definitions[defined.id()] = index;
        }
    }

    /** The model as it was read, for its solve item, outputs, annotations and positions. */
    public Model source() {
        return source;
    }

    public List<Variable> variables() {
        return source.variables();
    }

    public List<Typed> constraints() {
        return constraints;
    }

    public PredicateIdentity predicate(int index) {
        return predicates[index];
    }

    public RowStore rows() {
        return rows;
    }

    /**
     * The index of the first constraint that is annotated as defining a variable, or {@link #NONE}. It is the model's
     * claim: the constraint need not determine the variable, and definitions may form cycles.
     */
    public int definitionIndex(Variable variable) {
        return definitions[variable.id()];
    }

    /** The constraint at {@link #definitionIndex}. */
    public @Nullable Typed definition(Variable variable) {
        int index = definitionIndex(variable);
        return index == NONE ? null : constraints.get(index);
    }
}
