package org.javacat.tools.minizinc;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;

/** A scratch folder with models and mock solvers, for the real {@code minizinc} to run. */
public record Workbench(Path folder) {
    public Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    /** Registers a shell script as a FlatZinc solver. It runs in this folder. */
    public void mock(String id, String script) throws IOException {
        Path executable =
                write("solvers/" + id, "#!/bin/sh\ncd " + ShellWords.quote(folder.toString()) + "\n" + script + "\n");
        assertTrue(executable.toFile().setExecutable(true));
        write("solvers/" + id + ".msc", """
                {"id": "org.mock.%s", "name": "%s", "version": "1.0", "executable": "./%s",
                 "stdFlags": ["-a", "-r", "-s", "-t"]}""".formatted(id, id, id));
    }

    /** A mock solver that prints these lines and exits. */
    public void parrot(String id, String... lines) throws IOException {
        mock(id, "cat <<'END'\n" + String.join("\n", lines) + "\nEND");
    }

    public Map<String, String> environment() {
        return Map.of(
                "MINIZINC", System.getenv().getOrDefault("MINIZINC", "minizinc"),
                "MZN_SOLVER_PATH", folder.resolve("solvers").toString(),
                "XDG_CACHE_HOME", folder.resolve(".cache").toString());
    }

    public MiniZinc minizinc() throws IOException, InterruptedException {
        return new MiniZinc(new Installation(folder), environment());
    }

    /** Waits until the processes whose ids a mock solver wrote to the file are gone. */
    public void awaitDeath(String pidFile) throws Exception {
        assertTrue(Files.size(folder.resolve(pidFile)) > 0);
        for (String pid : Files.readAllLines(folder.resolve(pidFile))) {
            // A zombie counts as alive, but has no command.
            await(() -> ProcessHandle.of(Long.parseLong(pid))
                    .flatMap(process -> process.info().command())
                    .isEmpty());
        }
    }

    public static void await(Callable<Boolean> condition) throws Exception {
        for (int tries = 0; !condition.call(); tries++) {
            assertTrue(tries < 1200, "the condition never came true");
            Thread.sleep(50);
        }
    }
}
