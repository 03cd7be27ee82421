package org.javacat.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs the built programs as a user would, in a folder of the test's own. */
final class FznProcess {
    static final Path DIST = Path.of(System.getProperty("javacat.home"));
    static final Path SOLVER = DIST.resolve("bin/fzn-javacat");

    private final Path folder;
    private final Map<String, String> environment = new HashMap<>();

    record Ended(int exit, String out, String err) {
        List<String> lines() {
            return out.lines().toList();
        }

        Ended succeeded() {
            assertEquals(0, exit, err + out);
            return this;
        }
    }

    FznProcess(Path folder) {
        this.folder = folder;
    }

    FznProcess with(String variable, Object value) {
        environment.put(variable, value.toString());
        return this;
    }

    ProcessBuilder builder(Object... command) {
        ProcessBuilder builder =
                new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList());
        builder.environment().putAll(environment);
        return builder.directory(folder.toFile());
    }

    Ended run(Object... command) throws IOException, InterruptedException {
        Path out = Files.createTempFile(folder, "out", ".txt");
        Path err = Files.createTempFile(folder, "err", ".txt");
        Process process = builder(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        process.getOutputStream().close();
        return new Ended(exitOf(process), Files.readString(out), Files.readString(err));
    }

    /** The wait only keeps a hang from stalling the build. */
    static int exitOf(Process process) throws InterruptedException {
        boolean ended = process.waitFor(5, TimeUnit.MINUTES);
        if (!ended) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        assertTrue(ended, "the process did not end");
        return process.exitValue();
    }
}
