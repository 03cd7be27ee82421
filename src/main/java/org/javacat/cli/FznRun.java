package org.javacat.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.javacat.api.FlatZincModel;
import org.javacat.api.ModelException;
import org.javacat.api.Result;
import org.javacat.api.Solution;
import org.javacat.api.Solver;
import org.javacat.api.Status;
import org.javacat.base.ReportThrottle;
import org.javacat.base.Technique;
import org.jspecify.annotations.Nullable;

/**
 * One run of {@code fzn-javacat}. A worker thread reads and solves, while the main thread watches the clock and the
 * signals, so that a run ends on time whatever the worker is doing.
 */
final class FznRun {
    static final int FAILED = 1;
    static final int BAD_FLAGS = 2;
    static final int INTERNAL_ERROR = 3;

    private static final long TICK_MILLIS = 20;

    /** How long a stopped search has to wind up its statistics. MiniZinc waits a second for us. */
    private static final long GRACE_MILLIS = 300;

    /** How long a signalled run waits for a reader that has stopped reading. */
    private static final long SIGNAL_PATIENCE_MILLIS = 5000;

    private final FznArguments given;
    private final String file;
    private final long start;
    private final FznOutput output = new FznOutput();
    private final FznStatistics statistics;
    private volatile boolean signalled;
    private volatile boolean optimizes;
    private volatile @Nullable Solver solver;
    private volatile @Nullable Result result;
    private volatile @Nullable Throwable failure;
    private volatile double readTime;

    FznRun(FznArguments given, long start) {
        this.given = given;
        this.file = given.file();
        this.start = start;
        statistics = new FznStatistics(start);
    }

    /** Ends the process. */
    void supervise() throws InterruptedException {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(this::onSignal));
        } catch (IllegalStateException alreadySignalled) {
            return;
        }
        Thread worker = new Thread(this::work, "solver");
        worker.start();
        int exit;
        try {
            exit = await(worker);
        } catch (RuntimeException | Error e) {
            exit = report(e);
        }
        // Unlike exit, this waits for no hook, and sets the status after a signal too.
        Runtime.getRuntime().halt(exit);
    }

    private int await(Thread worker) throws InterruptedException {
        ReportThrottle pace = new ReportThrottle();
        while (worker.isAlive() && !signalled && millisLeft() > 0) {
            worker.join(Math.max(1, Math.min(TICK_MILLIS, millisLeft())));
            if (worker.isAlive() && optimizes && pace.admits(System.nanoTime() - start)) {
                // The lock keeps a solution with a later bound from getting in between.
                synchronized (output) {
                    output.printIfBoundIsNew(briefStatistics());
                }
            }
            output.flush();
        }
        if (worker.isAlive()) {
            Solver running = solver;
            log(signalled ? "interrupted" : "time limit reached");
            if (running != null && (given.statistics || given.verbose)) {
                running.stop();
                worker.join(GRACE_MILLIS);
            }
        }
        Throwable fault = failure;
        if (fault != null) {
            output.abandon();
            return report(fault);
        }
        Solver audited = solver;
        if (given.audit && audited != null) {
            System.err.print(FznStatistics.auditTable(audited));
        }
        Result ended = result;
        output.end(
                ended == null ? Status.UNKNOWN : ended.status(),
                ended != null && ended.isUnbounded(),
                briefStatistics(),
                given.statistics ? statistics.whole(solver, readTime) : Map.of());
        return 0;
    }

    /** Empty unless there is a gap to tell of. */
    private Map<String, Number> briefStatistics() {
        Solver running = solver;
        return given.statistics && running != null && optimizes ? statistics.brief(running) : Map.of();
    }

    /** The JVM runs this on SIGINT, SIGTERM and SIGHUP, and dies when it returns. */
    private void onSignal() {
        signalled = true;
        try {
            Thread.sleep(SIGNAL_PATIENCE_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void work() {
        try {
            result = solve(read());
        } catch (RuntimeException | Error e) {
            solver = null;
            failure = e;
        }
    }

    private FlatZincModel read() {
        FlatZincModel model =
                file.equals("-") ? FlatZincModel.read("<stdin>", System.in) : FlatZincModel.read(Path.of(file));
        readTime = seconds();
        log("read " + file);
        return model;
    }

    private Result solve(FlatZincModel model) {
        optimizes = model.hasObjective();
        Solver configured = new Solver(model)
                .freeSearch(given.free)
                .threads(given.threads)
                .seed(given.seed)
                .audit(given.audit)
                .onProgress(this::log)
                .onWarning(warning -> complain("warning: " + warning));
        for (Technique technique : given.off) {
            configured.without(technique.label());
        }
        for (Technique technique : given.forced) {
            configured.force(technique.label());
        }
        if (!given.restart.equals(FznArguments.AS_ANNOTATED)) {
            configured.restarts(given.restart, given.restartScale, given.restartBase);
        }
        long limit = given.solutionLimit == 0 && optimizes ? ParentMiniZinc.solutionLimit() : given.solutionLimit;
        if (limit > 0 || given.all) {
            configured.solutionLimit(limit > 0 ? limit : Long.MAX_VALUE);
        }
        boolean onlyTheBest = optimizes && !given.all && !given.intermediate && limit == 0;
        solver = configured;
        return configured.solve(solution -> accept(solution, onlyTheBest));
    }

    private void accept(Solution solution, boolean onlyTheBest) {
        if (onlyTheBest) {
            output.holdBack(solution);
        } else {
            output.print(solution, briefStatistics());
        }
    }

    private int report(Throwable fault) {
        if (fault instanceof ModelException || fault instanceof InvalidPathException) {
            complain(String.valueOf(fault.getMessage()));
        } else if (fault instanceof OutOfMemoryError) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            complain("out of memory with " + megabytes + " MB; give it more with, for example, JAVACAT_JAVA_OPTS=-Xmx"
                    + (2 * megabytes / 1024 + 1) + "g" + (given.threads > 1 ? ", or use fewer threads" : ""));
        } else if (fault instanceof UncheckedIOException unwritten) {
            if (writesToPipe()) {
                return 0;
            }
            complain("cannot write the output: " + unwritten.getMessage());
        } else {
            complain("internal error: " + fault + (given.verbose ? "" : " (-v shows where)"));
            if (given.verbose) {
                fault.printStackTrace(System.err);
            }
            return INTERNAL_ERROR;
        }
        return FAILED;
    }

    /** A pipe fails when its reader has seen enough. Java tells that from a full disk only in the locale's words. */
    private static boolean writesToPipe() {
        int typeMask = 0170000;
        int pipe = 0010000;
        int socket = 0140000;
        try {
            int type = (Integer) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & typeMask;
            return type == pipe || type == socket;
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }

    static void complain(String message) {
        System.err.println("fzn-javacat: " + message.replace('\n', ' '));
    }

    private void log(String message) {
        if (given.verbose) {
            System.err.println("% " + FznOutput.decimal(seconds()) + " s: " + message);
        }
    }

    private double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    private long millisLeft() {
        return given.timeLimitMillis == 0
                ? Long.MAX_VALUE
                : given.timeLimitMillis - TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    }
}
