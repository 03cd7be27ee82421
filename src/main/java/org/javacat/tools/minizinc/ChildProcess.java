package org.javacat.tools.minizinc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;

/** Runs a program to a deadline, and leaves none of the processes that it started behind. */
final class ChildProcess {
    /**
     * On Linux a session of its own makes orphans findable, and the death signal stops {@code minizinc}, which stops
     * its solver, even when this JVM is killed outright.
     */
    private static final List<List<String>> WRAPPERS =
            List.of(List.of("setsid", "setpriv", "--pdeathsig", "TERM"), List.of("setsid"));

    private static final int KEPT_ERROR_CHARS = 2000;
    private static final long POLL_MILLIS = 1000;
    private static final int KILLED_BY_SIGNAL = 128;

    record Exit(int code, boolean killed, double seconds, String errorText) {}

    private final Process process;
    private final Set<ProcessHandle> offspring = ConcurrentHashMap.newKeySet();
    private final StringWriter errorText = new StringWriter();
    private volatile boolean shuttingDown;

    private ChildProcess(Process process) {
        this.process = process;
    }

    /** The words to put before a command on this machine; none where util-linux is missing. */
    static List<String> wrapper() throws InterruptedException {
        for (List<String> wrapper : WRAPPERS) {
            ProcessBuilder probe = new ProcessBuilder(wrapper.toArray(String[]::new))
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD);
            probe.command().add("true");
            try {
                if (probe.start().waitFor() == 0) {
                    return wrapper;
                }
            } catch (IOException notInstalled) {
                break;
            }
        }
        return List.of();
    }

    /** Gives each line of output, and the seconds since the start, to {@code lines} on another thread. */
    static Exit run(ProcessBuilder builder, Duration deadline, ObjDoubleConsumer<String> lines)
            throws IOException, InterruptedException {
        long start = System.nanoTime();
        ChildProcess child = new ChildProcess(builder.start());
        Thread hook = new Thread(child::shutDown);
        try {
            Runtime.getRuntime().addShutdownHook(hook);
            Exit exit = child.watch(start, deadline, lines);
            if (!exit.killed() && exit.code() > KILLED_BY_SIGNAL) {
                // The same signal may be on its way to this JVM, and then the run must not count as a crash.
                Thread.sleep(POLL_MILLIS);
            }
            Runtime.getRuntime().removeShutdownHook(hook);
            if (!child.shuttingDown) {
                return exit;
            }
        } catch (IllegalStateException jvmIsShuttingDown) {
            child.shutDown();
        } catch (IOException | InterruptedException e) {
            child.shutDown();
            throw e;
        }
        throw new InterruptedException("interrupted");
    }

    private Exit watch(long start, Duration deadline, ObjDoubleConsumer<String> lines)
            throws IOException, InterruptedException {
        process.getOutputStream().close();
        Thread out = pump(process.getInputStream(), line -> lines.accept(line, secondsSince(start)));
        Thread err = pump(process.getErrorStream(), this::keepError);
        boolean killed = false;
        while (!killed && !process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            process.descendants().forEach(offspring::add);
            killed = System.nanoTime() - start > deadline.toNanos();
        }
        double seconds = secondsSince(start);
        stop();
        // The pipes are closed by now, unless a process escaped with them.
        out.join(10 * POLL_MILLIS);
        err.join(POLL_MILLIS);
        return new Exit(process.waitFor(), killed, seconds, errorText.toString().strip());
    }

    private void shutDown() {
        shuttingDown = true;
        try {
            stop();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void stop() throws InterruptedException {
        try {
            if (process.isAlive()) {
                process.descendants().forEach(offspring::add);
                // Asked politely, minizinc deletes its temporary files. The handle leaves our pipes open.
                process.toHandle().destroy();
                process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
            }
        } finally {
            process.toHandle().destroyForcibly();
            offspring.forEach(ProcessHandle::destroyForcibly);
            ProcessHandle.allProcesses().filter(this::isInSession).forEach(ProcessHandle::destroyForcibly);
        }
    }

    private boolean isInSession(ProcessHandle other) {
        try {
            // After the name in brackets come the state, parent, group and session: see proc(5).
            String stat = Files.readString(Path.of("/proc/" + other.pid() + "/stat"), ISO_8859_1);
            String[] fields = stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ", 5);
            return fields.length == 5 && fields[3].equals(Long.toString(process.pid()));
        } catch (IOException goneOrNotLinux) {
            return false;
        }
    }

    private void keepError(String line) {
        if (errorText.getBuffer().length() < KEPT_ERROR_CHARS) {
            errorText.append(line, 0, Math.min(line.length(), KEPT_ERROR_CHARS)).append('\n');
        }
    }

    private Thread pump(InputStream stream, Consumer<String> lines) {
        Thread thread = new Thread(() -> {
            try (BufferedReader reader = new BufferedReader(new InputStreamReader(stream, UTF_8))) {
                for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                    lines.accept(line);
                }
            } catch (IOException e) {
                keepError("reading the output failed: " + e.getMessage());
            }
        });
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    private static double secondsSince(long start) {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start) / 1000.0;
    }
}
