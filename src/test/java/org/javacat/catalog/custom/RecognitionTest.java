package org.javacat.catalog.custom;

import static java.util.stream.Collectors.joining;
import static org.javacat.catalog.custom.RandomExpression.ALWAYS;
import static org.javacat.catalog.custom.RandomExpression.FALLS;
import static org.javacat.catalog.custom.RandomExpression.ITEM;
import static org.javacat.catalog.custom.RandomExpression.NEXT;
import static org.javacat.catalog.custom.RandomExpression.RISES;
import static org.javacat.catalog.custom.RandomExpression.constant;
import static org.javacat.catalog.custom.RandomExpression.counter;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.javacat.load.SolverRun;
import org.junit.jupiter.api.Test;

/** However a rule is spelled, it reaches the graphs, in real units. */
class RecognitionTest {
    private static final int LENGTH = 30;
    private static final RandomExpression TOTAL = counter(1);
    private static final RandomExpression OTHER = counter(2);
    private static final RandomExpression ON = constant(40_000).atMost(ITEM);
    private static final Map<Integer, RandomExpression> COUNT = Map.of(1, TOTAL.plus(constant(1)));

    @Test
    void turnsAreCountedAsTheBuiltInDoes() {
        Written byStates = new Written(2, 0)
                .arc(1, RISES, 2)
                .arc(1, FALLS, 3)
                .arc(1, ALWAYS, 1)
                .arc(2, FALLS, 3, COUNT)
                .arc(2, ALWAYS, 2)
                .arc(3, RISES, 2, COUNT)
                .arc(3, ALWAYS, 3)
                .returning(TOTAL, 1, 2, 3);
        Written byDirection = new Written(2, 0, 0)
                .arc(
                        1,
                        ITEM.plus(constant(1)).atMost(NEXT),
                        1,
                        Map.of(1, TOTAL.minus(OTHER.min(constant(0))), 2, constant(1)))
                .arc(
                        1,
                        NEXT.minus(ITEM).atMost(constant(-1)),
                        1,
                        Map.of(1, OTHER.max(constant(0)).plus(TOTAL), 2, constant(-1)))
                .arc(1, ALWAYS, 1)
                .returning(TOTAL, 1);
        Map<Integer, RandomExpression> keep = Map.of(2, ITEM);
        Map<Integer, RandomExpression> turn = Map.of(1, TOTAL.plus(constant(1)), 2, ITEM);
        Written byLastItem = new Written(1, 0, 0)
                .arc(1, ALWAYS, 2, keep)
                .arc(2, ITEM.atMost(OTHER).not(), 3, keep)
                .arc(2, OTHER.atMost(ITEM).not(), 4, keep)
                .arc(2, ALWAYS, 2, keep)
                .arc(3, OTHER.atMost(ITEM), 3, keep)
                .arc(3, ALWAYS, 4, turn)
                .arc(4, ITEM.atMost(OTHER), 4, keep)
                .arc(4, ALWAYS, 3, turn)
                .returning(TOTAL, 1, 2, 3, 4);
        long builtIn = carried("constraint fzn_inflexion(value, " + CounterAutomataTest.array(LENGTH) + ");\n");
        for (Written spelling : List.of(byStates, byDirection, byLastItem)) {
            assertEquals(builtIn, carried(spelling));
        }
    }

    @Test
    void sumsOfItemsWeighTheArcs() {
        Written direct = new Written(1, 0)
                .arc(1, ON, 1, Map.of(1, TOTAL.plus(ITEM)))
                .arc(1, ALWAYS, 1)
                .returning(TOTAL, 1);
        Written inArrears = new Written(1, 0, 0)
                .arc(1, ON, 1, Map.of(2, OTHER.plus(ITEM)))
                .arc(1, ALWAYS, 1, Map.of(1, TOTAL.plus(OTHER), 2, constant(0)))
                .returning(TOTAL.plus(OTHER), 1);
        assertEquals(carried(direct), carried(inArrears));
    }

    @Test
    void sumsOfRisesWeighTheArcs() {
        Written magnitude = new Written(2, 0)
                .arc(1, ALWAYS, 1, Map.of(1, TOTAL.plus(NEXT.minus(ITEM).abs())))
                .returning(TOTAL, 1);
        Written byCases = new Written(2, 0)
                .arc(1, RISES, 1, Map.of(1, TOTAL.plus(NEXT).minus(ITEM)))
                .arc(1, ALWAYS, 1, Map.of(1, ITEM.plus(TOTAL).minus(NEXT)))
                .returning(TOTAL, 1);
        assertEquals(carried(magnitude), carried(byCases));
    }

    @Test
    void tariffsAndTestedCountersStayInTheGraph() {
        RandomExpression tariff = RandomExpression.data(
                LongStream.range(0, LENGTH).map(i -> 1 + i % 6).toArray());
        RandomExpression surcharge = constant(3).atMost(OTHER).choose(constant(500), constant(0));
        Written onItems = new Written(1, 0, 0)
                .arc(1, ON, 1, Map.of(1, TOTAL.plus(tariff.times(ITEM)).plus(surcharge), 2, OTHER.plus(constant(1))))
                .arc(1, ALWAYS, 1, Map.of(2, constant(0)))
                .returning(TOTAL, 1);
        Written byArcs = new Written(1, 0, 0)
                .arc(1, ON.not(), 1, Map.of(2, constant(0)))
                .arc(
                        1,
                        OTHER.atMost(constant(2)),
                        1,
                        Map.of(1, TOTAL.plus(tariff.times(ITEM)), 2, OTHER.plus(constant(1))))
                .arc(1, ALWAYS, 1, Map.of(1, TOTAL.plus(tariff.times(ITEM)).plus(constant(500))))
                .returning(TOTAL, 1);
        assertEquals(carried(onItems), carried(byArcs));
    }

    @Test
    void aLimitOnARecordFuses() {
        RandomExpression run = OTHER.plus(constant(1));
        Written byMax = new Written(1, 0, 0)
                .arc(1, ON, 1, Map.of(1, TOTAL.max(run), 2, run))
                .arc(1, ALWAYS, 1, Map.of(2, constant(0)))
                .returning(TOTAL, 1);
        Written byGuard = new Written(1, 0, 0)
                .arc(1, ON.and(TOTAL.atMost(OTHER)), 1, Map.of(1, run, 2, run))
                .arc(1, ON, 1, Map.of(2, run))
                .arc(1, ALWAYS, 1, Map.of(2, constant(0)))
                .returning(TOTAL, 1);
        Written lowestTop = new Written(2, 999_999)
                .arc(1, RISES, 1, Map.of(1, TOTAL.min(NEXT)))
                .arc(1, ALWAYS, 1)
                .returning(TOTAL.oneOf(999_999).choose(constant(0), TOTAL), 1);
        for (Written record : List.of(byMax, byGuard, lowestTop)) {
            String limit = "constraint int_le(value, " + (record == lowestTop ? 45_000 : 5) + ");\n";
            SolverRun solved = SolverRun.first(items() + call(record) + limit + "solve satisfy;");
            assertTrue(
                    solved.notes.stream().anyMatch(note -> note.matches(".*graph of \\w+_automaton \\(1?\\d states.*")),
                    solved.result.status() + " " + solved.notes + record.miniZinc("x"));
        }
    }

    private static long carried(Written automaton) {
        return carried(call(automaton));
    }

    /** The least value, which a graph must carry. */
    private static long carried(String constraint) {
        SolverRun run = SolverRun.first(items() + constraint + "solve minimize value;");
        assertTrue(
                run.notes.stream().anyMatch(note -> note.contains("its arcs carry the objective")),
                run.notes.toString());
        return Long.parseLong(run.last());
    }

    private static String call(Written automaton) {
        return automaton.flatZinc(CounterAutomataTest.array(LENGTH), 0, "1", "value");
    }

    private static String items() {
        Random random = new Random(1);
        return IntStream.range(0, LENGTH)
                        .mapToObj(i -> {
                            int low = random.nextInt(50_000);
                            return "var %d..%d: x%d;\n".formatted(low, low + 20_000, i);
                        })
                        .collect(joining())
                + "var int: value :: output_var;\n";
    }
}
