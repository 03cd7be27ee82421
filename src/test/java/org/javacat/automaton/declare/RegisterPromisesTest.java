package org.javacat.automaton.declare;

import static org.javacat.automaton.declare.Condition.ALWAYS;
import static org.javacat.automaton.declare.Condition.FALLS;
import static org.javacat.automaton.declare.Condition.RISES;
import static org.javacat.automaton.declare.Term.ITEM;
import static org.javacat.automaton.declare.Term.RISE;
import static org.javacat.automaton.declare.Term.atLeast;
import static org.javacat.automaton.declare.Term.ifElse;
import static org.javacat.automaton.declare.Term.max;
import static org.javacat.automaton.declare.Term.min;
import static org.javacat.automaton.declare.Term.minus;
import static org.javacat.automaton.declare.Term.plus;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class RegisterPromisesTest {
    private final Automaton a = new Automaton();
    private final Term.Register count = a.counter(0);
    private final Term.Register other = a.counter(1);
    private final Term.Register level = a.level();
    private final Term.Register plain = a.register(0);

    @Test
    void countersMayBeCopiedAndGrow() {
        a.onPair.set(count, ifElse(FALLS, other, plus(count, RISE)));
        a.onPair.set(other, min(plus(other, count), plus(count, max(ITEM, Term.of(0)))));
        a.onPair.emit(atLeast(plain, 1), ifElse(RISES, plus(count, RISE), ITEM));
        assertEquals(3, a.onPair.updates.size() + a.onPair.emissions.size());
    }

    @Test
    void anythingElseIsRefusedWhereItIsDeclared() {
        List<Executable> breaches = List.of(
                () -> a.counter(-1),
                () -> a.onPair.count(atLeast(count, 3)),
                () -> a.onPair.set(a.flag(), atLeast(plus(count, 1), 3)),
                () -> a.onPair.set(plain, count),
                () -> a.onPair.set(level, plus(level, 1)),
                () -> a.onPair.set(plain, level),
                () -> a.onPair.count(atLeast(level, 3)),
                () -> a.onPair.emit(ALWAYS, minus(ITEM, level)),
                () -> a.onPair.set(count, ITEM),
                () -> a.onPair.set(count, plus(count, -1)),
                () -> a.onPair.set(count, plus(count, RISE)),
                () -> a.onPair.set(count, ifElse(FALLS, plus(count, RISE), count)),
                () -> a.onPair.set(count, ifElse(atLeast(other, 2), count, other)),
                () -> a.onPair.emit(ALWAYS, plus(count, plain)),
                () -> a.onPair.emit(ALWAYS, minus(Term.of(9), count)));
        for (int i = 0; i < breaches.size(); i++) {
            assertThrows(IllegalArgumentException.class, breaches.get(i), "breach " + i);
        }
    }
}
