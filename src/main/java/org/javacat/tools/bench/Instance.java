package org.javacat.tools.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.javacat.tools.minizinc.TextFiles;
import org.jspecify.annotations.Nullable;

/**
 * A model with its data.
 *
 * @param files absolute paths, the model first
 * @param fingerprint identifies the content of the files
 * @param bestKnown the best objective that the suite knows of
 */
public record Instance(
        String name,
        String problem,
        List<String> files,
        String fingerprint,
        @Nullable BigDecimal bestKnown,
        Known known) {

    /** What the suite says has been proven. */
    public enum Known {
        NOTHING,
        /** The best known objective is optimal or, without one, a solution exists. */
        SOLVED,
        UNSATISFIABLE
    }

    static Instance of(String name, String problem, List<Path> files, @Nullable BigDecimal bestKnown, Known known)
            throws IOException {
        List<String> paths = new ArrayList<>();
        StringBuilder contents = new StringBuilder();
        for (Path file : files) {
            Path folder = file.toAbsolutePath().resolveSibling("").toRealPath();
            paths.add(folder.resolve(file.getFileName()).toString());
            contents.append(TextFiles.fingerprint(Files.readAllBytes(file)));
        }
        String fingerprint = TextFiles.fingerprint(contents.toString().getBytes(UTF_8));
        return new Instance(name, problem, paths, fingerprint, bestKnown, known);
    }
}
