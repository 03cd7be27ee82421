package org.javacat.constraints.scheduling;

import org.javacat.engine.Engine;

/**
 * The work that redundant propagators may spend. Together they get a small share of the engine's, and each earns more
 * when an inference of its own takes part in a conflict. Counting all inferences would reward the many that nothing needs.
 */
final class WorkBudget {
    /** One tick in so many. */
    private static final int SHARE = 30;

    private static final int RUNS_PER_USE = 4;
    private static final int MOST_SAVED_RUNS = 100;
    /** What the root infers stays, so runs there have a share of their own, and this much to begin with. */
    private static final long ROOT_GRANT = 200_000;

    private final Engine engine;
    private int accounts;

    WorkBudget(Engine engine) {
        this.engine = engine;
    }

    Account open() {
        accounts++;
        return new Account();
    }

    /** One propagator's part, in ticks. */
    final class Account {
        private long balance;
        private long spentAtRoot;
        private long paidUntil;
        private long runCost = 1;

        boolean permitsRun() {
            long price = (long) SHARE * accounts;
            if (engine.level() == 0) {
                return spentAtRoot <= ROOT_GRANT / accounts + engine.work() / price;
            }
            if (engine.work() - paidUntil >= price) {
                long earned = (engine.work() - paidUntil) / price;
                paidUntil += earned * price;
                balance += earned;
            }
            balance = Math.min(balance, MOST_SAVED_RUNS * runCost);
            return balance >= 0;
        }

        void charge(long ticks) {
            engine.addWork(ticks);
            if (engine.level() == 0) {
                spentAtRoot += ticks;
            } else {
                balance -= ticks;
            }
            runCost = ticks;
        }

        void reward() {
            balance += RUNS_PER_USE * runCost;
        }
    }
}
