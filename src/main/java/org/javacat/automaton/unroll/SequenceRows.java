package org.javacat.automaton.unroll;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.javacat.arithmetic.LinearSum;
import org.javacat.arithmetic.creep.CycleBreaker;
import org.javacat.base.IntList;
import org.javacat.engine.Engine;
import org.javacat.engine.Lit;
import org.javacat.relax.Programme;

/**
 * The compact form of the sequence constraints: a literal for each way that a step can go, and counts that pay for each
 * change of a flag. Which of those clauses hold is asked of the engine, so no automaton needs rows of its own.
 */
public final class SequenceRows implements Inequalities {
    private static final int MOST_STEPS = 20_000;

    /** A condition implies {@code sign * sum <= sign * limit}. */
    private record Limit(LinearSum sum, int sign, long limit, int condition) {}

    private final Engine engine;
    private final CycleBreaker cycles;
    private final List<Limit> limits = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();

    public SequenceRows(Engine engine, CycleBreaker cycles) {
        this.engine = engine;
        this.cycles = cycles;
    }

    @Override
    public void note(LinearSum sum, int sign, long limit, int condition) {
        limits.add(new Limit(sum, sign, limit, condition));
        cycles.note(sum, sign, limit, condition);
    }

    @Override
    public void noteCount(LinearSum zero, List<Step> counted) {
        limits.add(new Limit(zero, 1, 0, Lit.TRUE));
        limits.add(new Limit(zero, -1, 0, Lit.TRUE));
        steps.addAll(counted);
    }

    /** At the root, once propagation has reached its fixed point. */
    public void addTo(Programme programme) {
        for (int i = 0; i < limits.size() && !programme.isFull(); i++) {
            Limit row = limits.get(i);
            try {
                programme.atMost(programme.sum().add(row.sign, row.sum), row.sign * row.limit, row.condition);
            } catch (ArithmeticException tooLarge) {
                // A relaxation may leave anything out.
            }
        }
        for (int i = 0; i < steps.size() && steps.size() <= MOST_STEPS && !engine.isInterrupted(); i++) {
            addLetters(steps.get(i), programme);
            addChanges(steps.get(i), programme);
        }
    }

    private void addLetters(Step step, Programme programme) {
        int[] outcomes = Arrays.copyOf(step.after(), step.after().length + step.counted().length);
        System.arraycopy(step.counted(), 0, outcomes, step.after().length, step.counted().length);
        for (int i = 0; i < 2 * step.letters().length; i++) {
            int letter = step.letters()[i / 2] ^ (i % 2);
            IntList implied = new IntList();
            engine.openLevel();
            boolean holds = engine.decide(letter) && engine.propagateClauses();
            for (int j = 0; holds && j < outcomes.length; j++) {
                if (engine.isAssigned(outcomes[j])) {
                    implied.add(engine.isTrue(outcomes[j]) ? outcomes[j] : Lit.not(outcomes[j]));
                }
            }
            engine.backtrack(0);
            while (!implied.isEmpty()) {
                programme.clause(Lit.not(letter), implied.pop());
            }
        }
    }

    private void addChanges(Step step, Programme programme) {
        for (int i = 0; i < 2 * step.before().length; i++) {
            int[] clause = Arrays.copyOf(step.counted(), step.counted().length + 2);
            clause[clause.length - 2] = step.before()[i / 2] ^ (i % 2);
            clause[clause.length - 1] = step.after()[i / 2] ^ (i % 2) ^ 1;
            engine.openLevel();
            boolean canFail = true;
            for (int literal : clause) {
                canFail = canFail && engine.decide(Lit.not(literal));
            }
            canFail = canFail && engine.propagateClauses();
            engine.backtrack(0);
            if (!canFail) {
                programme.clause(clause);
            }
        }
    }
}
