package org.javacat.tools.reference;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.javacat.tools.minizinc.Installation;

/** What {@code minizinc} printed for a model, as plain text. */
public record MiniZincRun(int exit, String out, String err) {
    /**
     * Gecode on the portable library; {@code linear} for that library over MiniZinc's own for integer programming, with
     * javacat to list the solutions; or one of javacat's configurations.
     */
    static List<String> solver(String name) {
        String portable = Installation.current().portableLibrary().toString();
        return switch (name) {
            case "gecode" -> List.of("--solver", name, "-G", "std", "-I", portable);
            case "linear" -> List.of("--solver", "javacat-decomposed", "-G", "linear", "-I", portable);
            default -> List.of("--solver", name);
        };
    }

    public static MiniZincRun of(Path folder, String solver, String model, String... flags)
            throws IOException, InterruptedException {
        Path file = Files.writeString(Files.createTempFile(folder, "model", ".mzn"), model);
        Path out = Files.createTempFile(folder, "out", ".txt");
        Path err = Files.createTempFile(folder, "err", ".txt");
        List<String> command = new ArrayList<>(List.of(System.getenv().getOrDefault("MINIZINC", "minizinc")));
        command.addAll(solver(solver));
        command.addAll(List.of(flags));
        command.addAll(List.of("--time-limit", "120000", file.toString()));
        int exit = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start()
                .waitFor();
        return new MiniZincRun(exit, Files.readString(out), Files.readString(err));
    }
}
