package org.javacat.tools.minizinc;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Debian and Ubuntu ship Gecode with a library from before MiniZinc 2.3. With it, {@code globals.mzn} is a type error
 * and common globals are silently decomposed. This makes a copy that works, so that Gecode is a fair rival.
 */
final class GecodeLibrary {
    /** These collide with definitions in the standard library. */
    private static final List<String> CLASHING = List.of("inverse.mzn", "nvalue.mzn", "table_int.mzn");

    private GecodeLibrary() {}

    static boolean isOutdated(String id, Path library) {
        return id.equals("org.gecode.gecode")
                && Files.exists(library.resolve("all_different_int.mzn"))
                && !Files.exists(library.resolve("fzn_all_different_int.mzn"));
    }

    /** Returns a solver configuration in {@code cache} that uses the repaired copy. */
    static Path repair(JsonNode configuration, Path library, Path cache) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (DirectoryStream<Path> originals = Files.newDirectoryStream(library, "*.mzn")) {
            for (Path original : originals) {
                files.put(original.getFileName().toString(), TextFiles.read(original));
            }
        }
        CLASHING.forEach(files::remove);
        addHooks(files);
        ObjectNode repaired = configuration.deepCopy();
        JsonNode executable = configuration.path("extraInfo").path("executable");
        if (executable.isTextual()) {
            repaired.set("executable", executable);
        }
        repaired.remove("extraInfo");
        // Given a file with an installed solver's id, MiniZinc runs the installed one.
        repaired.put("id", "org.javacat.repaired-gecode");
        Path folder = cache.resolve("gecode-" + TextFiles.fingerprint((files.toString() + repaired).getBytes(UTF_8)))
                .toAbsolutePath();
        Path msc = folder.resolve("gecode.msc");
        if (!Files.exists(msc)) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                TextFiles.writeAtomically(folder.resolve("lib").resolve(file.getKey()), file.getValue());
            }
            // Written last, so that its presence means a whole copy.
            repaired.put("mznlib", folder.resolve("lib").toString());
            TextFiles.writeAtomically(msc, repaired.toPrettyString());
        }
        return msc;
    }

    /** Connects the {@code fzn_} predicates that MiniZinc calls to the propagators under their older names. */
    private static void addHooks(Map<String, String> files) {
        for (String type : List.of("int", "bool")) {
            String array = "array[int] of var " + type;
            for (String order : List.of("increasing_", "decreasing_")) {
                forward(files, order + type, array + ": a", "a");
            }
            for (String order : List.of("lex_less_", "lex_lesseq_")) {
                forward(files, order + type, array + ": a, " + array + ": b", "a, b");
            }
        }
        String ints = "array[int] of var int";
        forward(files, "all_different_int", ints + ": a", "a");
        forward(files, "all_equal_int", ints + ": a", "a");
        forward(files, "member_int", ints + ": a, var int: v", "a, v");
        forward(files, "value_precede_int", "int: first, int: second, " + ints + ": a", "first, second, a");
        files.put("fzn_table_int.mzn", """
                predicate gecode_table_int(array[int] of var int: a, array[int] of int: rows);
                predicate fzn_table_int(array[int] of var int: a, array[int, int] of int: rows) =
                  gecode_table_int(a, array1d(rows));
                """);
        files.put("fzn_inverse.mzn", """
                predicate inverse_offsets(array[int] of var int: a, int: i, array[int] of var int: b, int: j);
                predicate fzn_inverse(array[int] of var int: a, array[int] of var int: b) =
                  inverse_offsets(a, min(index_set(b)), b, min(index_set(a)));
                """);
    }

    private static void forward(Map<String, String> files, String name, String parameters, String arguments) {
        files.put(
                "fzn_" + name + ".mzn",
                "include \"%s.mzn\";\npredicate fzn_%s(%s) = %s(%s);\n"
                        .formatted(name, name, parameters, name, arguments));
    }
}
