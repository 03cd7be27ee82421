package org.javacat.cli;

import java.util.Locale;
import org.javacat.tools.bench.RunRecord;
import org.javacat.tools.minizinc.SolutionChecker.Verdict;

/** Shows a campaign's runs as they finish, and the time left at the pace so far. */
final class BenchProgress {
    private final Terminal terminal;
    private final int total;
    private final int pending;
    private final long start = System.nanoTime();
    private int finished;

    BenchProgress(Terminal terminal, int total, int pending) {
        this.terminal = terminal;
        this.total = total;
        this.pending = pending;
    }

    void begin(double estimatedSeconds) {
        terminal.progress(total - pending, total, estimatedSeconds);
    }

    void add(RunRecord run) {
        finished++;
        int done = total - pending + finished;
        terminal.line(String.format(
                Locale.ROOT,
                "[%d/%d] %s, %s, seed %d: %s%s (%.1f s)",
                done,
                total,
                run.instance(),
                run.solver(),
                run.seed(),
                run.answer(),
                run.check() == Verdict.INVALID ? ", rejected by the model" : "",
                run.seconds()));
        terminal.progress(done, total, (System.nanoTime() - start) / 1e9 / finished * (pending - finished));
    }
}
