package org.javacat.predicate;

import java.util.ArrayList;
import java.util.List;
import org.javacat.base.IntSet;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.javacat.engine.Lit;
import org.javacat.engine.SetVar;
import org.javacat.flatzinc.ArrayExpr;
import org.javacat.flatzinc.Expr;
import org.javacat.flatzinc.Variable;
import org.javacat.model.Expressions;
import org.javacat.presolve.Aliases;
import org.javacat.relax.Expression;
import org.jspecify.annotations.Nullable;

/** What stands for each variable in one engine. Nothing is made until it is asked for, which must be at the root. */
public final class Bindings {
    private final Engine engine;
    private final Aliases aliases;

    // By root. A binary group has a literal for its greater value, and an integer only if something needs one.
    private final int[] literals;
    private final @Nullable IntVar[] intVars;
    private final @Nullable SetVar[] setVars;

    public Bindings(Engine engine, Aliases aliases, int variableCount) {
        this.engine = engine;
        this.aliases = aliases;
        literals = new int[variableCount];
        intVars = new IntVar[variableCount];
        setVars = new SetVar[variableCount];
    }

    public Engine engine() {
        return engine;
    }

    /** Of an integer or Boolean, constant or variable. */
    public IntVar intVar(Expr expr) {
        if (!(expr instanceof Variable variable)) {
            return engine.constant(Expressions.constantOf(expr));
        }
        int root = aliases.root(variable);
        IntVar x = intVars[root];
        if (x == null) {
            IntSet domain = aliases.domain(root);
            if (aliases.isBinary(root)) {
                x = engine.asInt(rootLiteral(root)).plus(domain.min());
            } else {
                x = domain.size() == 1 ? engine.constant(domain.min()) : engine.newVar(domain);
            }
            intVars[root] = x;
        }
        return (aliases.isNegated(variable) ? x.negate() : x).plus(aliases.offset(variable));
    }

    public @Nullable IntVar existingIntVar(int root) {
        return intVars[root];
    }

    /** The literal for the greater value of a binary group, or {@link Lit#NONE}. */
    public int existingLiteral(int root) {
        return literals[root];
    }

    public boolean hasIntVar(Expr expr) {
        return expr instanceof Variable variable && intVars[aliases.root(variable)] != null;
    }

    /** Adds a multiple of an integer or Boolean to a sum. One of two values counts as its literal. */
    public Expression addTo(Expression sum, long coefficient, Expr expr) {
        if (!(expr instanceof Variable variable)) {
            return sum.add(Math.multiplyExact(coefficient, Expressions.constantOf(expr)));
        }
        int root = aliases.root(variable);
        if (intVars[root] != null
                || (!aliases.isBinary(root) && aliases.domain(root).size() > 1)) {
            return sum.add(coefficient, intVar(variable));
        }
        sum.add(Math.multiplyExact(
                coefficient, aliases.valueOf(variable, aliases.domain(root).min())));
        long signed = aliases.isNegated(variable) ? Math.negateExact(coefficient) : coefficient;
        return aliases.isBinary(root) ? sum.addLiteral(signed, rootLiteral(root)) : sum;
    }

    /** The values that a group of integers or Booleans can still take. Asking makes nothing. */
    public IntSet domain(int root) {
        IntVar x = intVars[root];
        return x != null
                ? x.toSet()
                : engine.isAssigned(literals[root]) ? IntSet.of(rootValue(root)) : aliases.domain(root);
    }

    public IntVar[] intVars(ArrayExpr array) {
        IntVar[] variables = new IntVar[array.size()];
        for (int i = 0; i < variables.length; i++) {
            variables[i] = intVar(array.get(i));
        }
        return variables;
    }

    public int literal(Expr expr) {
        if (!(expr instanceof Variable variable)) {
            return Lit.of(Expressions.constantOf(expr) == 1);
        }
        int root = aliases.root(variable);
        if (!aliases.isBinary(root)) {
            return Lit.of(aliases.valueOf(variable, aliases.domain(root).min()) == 1);
        }
        return aliases.isNegated(variable) ? Lit.not(rootLiteral(root)) : rootLiteral(root);
    }

    private int rootLiteral(int root) {
        if (literals[root] == Lit.NONE) {
            literals[root] = engine.newLiteral();
        }
        return literals[root];
    }

    /** Makes a Boolean equal to a literal: for nothing, if it has none yet. */
    public void equate(Expr bool, int literal) {
        if (bool instanceof Variable variable && aliases.isBinary(aliases.root(variable)) && !isBound(variable)) {
            literals[aliases.root(variable)] = aliases.isNegated(variable) ? Lit.not(literal) : literal;
        } else {
            int own = literal(bool);
            engine.addClause(own, Lit.not(literal));
            engine.addClause(Lit.not(own), literal);
        }
    }

    public SetVar setVar(Expr expr) {
        if (!(expr instanceof Variable variable)) {
            return SetVar.constant(((Expr.SetConst) expr).value());
        }
        SetVar set = setVars[variable.id()];
        if (set == null) {
            set = SetVar.subsetOf(engine, variable.domain());
            setVars[variable.id()] = set;
        }
        return set;
    }

    /** The integers that together settle a variable: itself, or one for each possible member of a set. */
    public List<IntVar> parts(Variable variable) {
        if (variable.type() != Variable.Type.SET) {
            return List.of(intVar(variable));
        }
        List<IntVar> members = new ArrayList<>();
        for (int literal : setVar(variable).literals()) {
            members.add(engine.asInt(literal));
        }
        return members;
    }

    /** Whether something has asked for a variable, and it is not a Boolean that is already settled. */
    public boolean isOpen(Variable variable) {
        return isBound(variable) && !engine.isAssigned(literals[aliases.root(variable)]);
    }

    private boolean isBound(Variable variable) {
        int root = aliases.root(variable);
        return literals[root] != Lit.NONE || intVars[root] != null || setVars[root] != null;
    }

    /** The value of a group now. One that nothing has asked for is free to take its least. */
    public long rootValue(int root) {
        if (literals[root] != Lit.NONE) {
            return aliases.domain(root).min() + (engine.isTrue(literals[root]) ? 1 : 0);
        }
        IntVar x = intVars[root];
        return x == null ? aliases.domain(root).min() : x.min();
    }

    public IntSet setValue(Variable variable) {
        SetVar set = setVars[variable.id()];
        return set == null ? IntSet.EMPTY : set.value(engine);
    }
}
