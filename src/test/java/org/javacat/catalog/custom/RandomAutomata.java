package org.javacat.catalog.custom;

import static org.javacat.catalog.custom.RandomExpression.ALWAYS;
import static org.javacat.catalog.custom.RandomExpression.FALLS;
import static org.javacat.catalog.custom.RandomExpression.ITEM;
import static org.javacat.catalog.custom.RandomExpression.NEXT;
import static org.javacat.catalog.custom.RandomExpression.RISES;
import static org.javacat.catalog.custom.RandomExpression.STAYS;
import static org.javacat.catalog.custom.RandomExpression.constant;
import static org.javacat.catalog.custom.RandomExpression.counter;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** Draws automata. Most counters play one role throughout, as a modeller's do, so that each gets recognised. */
final class RandomAutomata {
    private enum Role {
        TOTAL,
        RUN,
        GREATEST,
        LEAST,
        LAST_ITEM,
        ANY
    }

    private final Random random;
    private final int length;
    private final int scale;
    private final int window;
    private final Role[] roles;
    private final boolean isWild;
    private final boolean testsCounters;

    private RandomAutomata(Random random, int length, int scale) {
        this.random = random;
        this.length = length;
        this.scale = scale;
        window = 1 + random.nextInt(2);
        isWild = random.nextInt(4) == 0;
        testsCounters = random.nextBoolean();
        roles = new Role[1 + random.nextInt(3)];
        for (int i = 0; i < roles.length; i++) {
            roles[i] = random.nextInt(4) == 0 ? (i == 0 ? Role.TOTAL : Role.RUN) : pick(List.of(Role.values()));
        }
    }

    /** For items from about {@code -scale} to {@code 3 * scale}. */
    static Written draw(Random random, int length, int scale) {
        return new RandomAutomata(random, length, scale).automaton();
    }

    private Written automaton() {
        long[] first = new long[roles.length];
        for (int i = 0; i < first.length; i++) {
            first[i] = roles[i] == Role.LEAST && random.nextBoolean() ? 99 : random.nextBoolean() ? 0 : small();
        }
        Written a = new Written(window, first);
        int states = 1 + random.nextInt(3);
        boolean isComplete = random.nextBoolean();
        for (int state = 1; state <= states; state++) {
            for (int arc = random.nextInt(3); arc >= 0; arc--) {
                RandomExpression guard =
                        arc == 0 && (isComplete || random.nextBoolean()) ? ALWAYS : guard(isWild ? 2 : 1);
                addArc(a, state, guard, 1 + random.nextInt(states));
            }
            if (random.nextInt(5) > 0 || (state == states && a.accepting.isEmpty())) {
                a.accepting.add(state);
            }
        }
        a.start = 1 + random.nextInt(states);
        a.result = result(first[0]);
        return a;
    }

    private void addArc(Written a, int source, RandomExpression guard, int target) {
        Map<Integer, RandomExpression> updates = new TreeMap<>();
        for (int number = 1; number <= roles.length; number++) {
            if (roles[number - 1] == Role.LAST_ITEM || random.nextInt(3) > 0) {
                updates.put(number, update(number));
            }
        }
        if (roles[0] == Role.GREATEST && random.nextInt(4) == 0) {
            RandomExpression rival = amount(1);
            updates.put(1, rival);
            a.arc(source, guard.and(counter(1).atMost(rival)), target, updates);
            updates.remove(1);
        }
        a.arc(source, guard, target, updates);
    }

    private RandomExpression update(int number) {
        RandomExpression own = counter(number);
        RandomExpression amount = amount(number);
        return switch (roles[number - 1]) {
            case TOTAL -> random.nextBoolean() ? own.plus(amount) : amount.plus(own);
            case RUN -> pick(List.of(constant(0), own.plus(constant(1)), own.plus(constant(1)), own.plus(item())));
            case GREATEST ->
                random.nextBoolean() ? own.max(amount) : own.atMost(amount).choose(amount, own);
            case LEAST -> amount.min(own);
            case LAST_ITEM -> ITEM;
            case ANY -> term(isWild ? 2 : 1, true);
        };
    }

    private RandomExpression amount(int number) {
        RandomExpression other = number < roles.length ? counter(number + 1) : constant(2);
        RandomExpression step = window == 2 ? NEXT.minus(ITEM) : ITEM.minus(other);
        return switch (random.nextInt(isWild ? 12 : 11)) {
            case 0, 1 -> constant(1);
            case 2 -> constant(small());
            case 3, 4 -> item();
            case 5 -> other;
            case 6 -> other.plus(constant(1));
            case 7 -> pick(List.of(step, step.abs(), step.max(constant(scale))));
            case 8 -> factor().times(item());
            case 9 -> constant(2).times(item()).minus(constant(3L * scale)).min(constant(1));
            case 10 -> guard(0).choose(item(), constant(small()));
            default -> term(2, true);
        };
    }

    private RandomExpression result(long firstValue) {
        RandomExpression main = counter(1);
        RandomExpression last = counter(roles.length);
        return switch (random.nextInt(12)) {
            case 0 -> main.plus(last);
            case 1 -> main.max(last);
            case 2 -> main.min(last).plus(constant(small()));
            case 3 -> constant(pick(List.of(-2L, -1L, 3L))).times(main).plus(constant(small()));
            case 4 -> main.oneOf(firstValue).choose(constant(small()), main);
            case 5 -> term(2, false);
            default -> main;
        };
    }

    private RandomExpression guard(int depth) {
        int kind = random.nextInt(depth > 0 ? 10 : 7);
        if (kind >= 7) {
            RandomExpression left = guard(depth - 1);
            return kind == 7 ? left.not() : kind == 8 ? left.and(guard(depth - 1)) : left.or(guard(depth - 1));
        }
        if (kind <= 2 && window == 2) {
            return pick(List.of(RISES, FALLS, STAYS, NEXT.minus(ITEM).abs().atMost(constant(scale))));
        }
        if (kind <= 4 && testsCounters) {
            RandomExpression tested = counter(1 + random.nextInt(roles.length));
            return pick(List.of(
                    tested.atMost(constant(small())),
                    constant(small()).atMost(tested),
                    tested.oneOf(0, 2),
                    tested.atMost(ITEM),
                    constant(-2).times(tested).plus(ITEM).atMost(constant(-3))));
        }
        if (kind == 5 && isWild) {
            return term(depth, true).atMost(term(depth, true));
        }
        return pick(List.of(
                item().atMost(constant(scale * small())),
                constant(scale * small()).atMost(item()),
                item().oneOf(0, scale * (1L + random.nextInt(2)))));
    }

    private RandomExpression term(int depth, boolean isInArc) {
        int kind = random.nextInt(depth > 0 ? 11 : 4);
        if (kind < 4) {
            RandomExpression any = counter(1 + random.nextInt(roles.length));
            return kind == 0 ? (isInArc ? factor() : constant(small())) : kind == 1 && isInArc ? item() : any;
        }
        RandomExpression left = term(depth - 1, isInArc);
        RandomExpression right = term(depth - 1, isInArc);
        return switch (kind) {
            case 4 -> left.plus(right);
            case 5 -> left.minus(right);
            case 6 -> left.max(right);
            case 7 -> left.min(right);
            case 8 -> left.abs();
            case 9 -> (isInArc ? factor() : constant(small())).times(left);
            default -> (isInArc ? guard(0) : left.atMost(constant(1))).choose(left, right);
        };
    }

    private RandomExpression factor() {
        if (length < window || random.nextBoolean()) {
            return constant(small());
        }
        long[] values = new long[length - random.nextInt(window)];
        int period = 2 + random.nextInt(4);
        for (int i = 0; i < values.length; i++) {
            values[i] = i < period ? small() : values[i - period];
        }
        return RandomExpression.data(values);
    }

    private RandomExpression item() {
        return window == 2 && random.nextBoolean() ? NEXT : ITEM;
    }

    private long small() {
        return random.nextInt(5) - 1L;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
