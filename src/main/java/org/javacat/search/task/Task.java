package org.javacat.search.task;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.javacat.advice.Guide;
import org.javacat.advice.RestartHooks;
import org.javacat.arithmetic.LinearSum.Term;
import org.javacat.engine.Engine;
import org.javacat.engine.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * A loaded engine, and what to search it for. Search fixes every variable and literal of the engine, whether or not it
 * is named here. Booleans come as {@code engine.asInt(literal)}.
 *
 * @param <S> a solution
 */
public final class Task<S> {
    public record WarmStart(IntVar variable, long value) {}

    public final Engine engine;
    public final Supplier<S> reader;
    public final List<IntVar> outputs = new ArrayList<>();
    public final List<IntVar> decisionVariables = new ArrayList<>();
    public final List<IntVar> smallFirst = new ArrayList<>();
    public final List<Branching> branchings = new ArrayList<>();
    /** The best come first. */
    public final List<Guide> guides = new ArrayList<>();

    public final List<WarmStart> warmStarts = new ArrayList<>();
    public final List<Term> objectiveTerms = new ArrayList<>();
    public RestartHooks hooks = new RestartHooks();
    public long objectiveConstant;

    public @Nullable IntVar objective;

    public @Nullable ModelAccess source;

    public Restarts restarts = Restarts.NEVER;
    public IntVar[] reconstructed = {};
    public int percentKept;

    /** The reader is called on the searching thread while everything is fixed. */
    public Task(Engine engine, Supplier<S> reader) {
        this.engine = engine;
        this.reader = reader;
    }

    /** Without one, search knows only the engine. */
    public void readFrom(ModelAccess model) {
        source = model;
    }

    /** To maximise, pass a negated view. */
    public void minimize(IntVar cost) {
        objective = cost;
    }

    /** Says that the minimised variable equals a constant plus the terms added. The engine must already enforce it. */
    public void objectiveTerm(long coefficient, IntVar x) {
        objectiveTerms.add(new Term(Math.absExact(coefficient), coefficient < 0 ? x.negate() : x));
    }

    public void objectiveConstant(long constant) {
        objectiveConstant = constant;
    }

    /** Solutions count as different when these differ. */
    public void output(IntVar x) {
        outputs.add(x);
    }

    /** A variable that the modeller declared and no constraint defines. */
    public void decisionVariable(IntVar x) {
        decisionVariables.add(x);
    }

    /** Where nothing else chooses a value for this variable, it gets one near zero instead of its least. */
    public void preferSmall(IntVar x) {
        smallFirst.add(x);
    }

    /** Adds a step after those added so far, as in {@code seq_search}. */
    public void branch(Branching branching) {
        branchings.add(branching);
    }

    /** A value to try first, until there is a solution. */
    public void warmStart(IntVar x, long value) {
        warmStarts.add(new WarmStart(x, value));
    }

    public void restart(Restarts policy) {
        restarts = policy;
    }

    /** After each restart, every variable keeps its value from the best solution with the given chance. */
    public void relaxAndReconstruct(IntVar[] variables, int percent) {
        reconstructed = variables.clone();
        percentKept = percent;
    }
}
