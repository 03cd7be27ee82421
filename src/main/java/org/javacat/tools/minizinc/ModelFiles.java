package org.javacat.tools.minizinc;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Models and data files on disk. */
public final class ModelFiles {
    private ModelFiles() {}

    /** The files with one of the suffixes, sorted. Follows links, and leaves out hidden files and folders. */
    public static List<Path> under(Path root, String... suffixes) throws IOException {
        List<Path> files = new ArrayList<>();
        Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                return !folder.equals(root) && isHidden(folder)
                        ? FileVisitResult.SKIP_SUBTREE
                        : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (!isHidden(file) && hasSuffix(file.toString(), suffixes)) {
                    files.add(file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException fault) throws IOException {
                if (fault instanceof FileSystemLoopException) {
                    return FileVisitResult.CONTINUE;
                }
                throw fault;
            }
        });
        files.sort(null);
        return files;
    }

    /** In any case of letters, since Windows and some exports write {@code DATA.JSON}. */
    public static boolean hasSuffix(String name, String... suffixes) {
        return Arrays.stream(suffixes).anyMatch(name.toLowerCase(Locale.ROOT)::endsWith);
    }

    /** MiniZinc takes only suffixes in small letters, so any other file is given to it by a stand-in in the cache. */
    static String readable(String argument, Path cache) throws IOException {
        String suffix = argument.substring(argument.lastIndexOf('.') + 1);
        String small = suffix.toLowerCase(Locale.ROOT);
        if (suffix.equals(small) || !small.matches("mzn|dzn|json") || !Files.isRegularFile(Path.of(argument))) {
            return argument;
        }
        Path file = Path.of(argument).toAbsolutePath();
        Path standIn = cache.resolve("files")
                .resolve(TextFiles.fingerprint(file.toString().getBytes(StandardCharsets.UTF_8)))
                .resolve(file.getFileName() + "." + small);
        if (small.equals("mzn")) {
            // A copy would not find what the model includes.
            String quoted = file.toString().replace("\\", "\\\\").replace("\"", "\\\"");
            TextFiles.writeAtomically(standIn, "include \"" + quoted + "\";\n");
        } else if (!Files.exists(standIn) || Files.mismatch(file, standIn) >= 0) {
            TextFiles.writeAtomically(standIn, Files.readAllBytes(file));
        }
        return standIn.toString();
    }

    /** Advice on a file that was saved in a way that MiniZinc reports only as a syntax error. */
    public static Optional<String> savingAdvice(Path file) throws IOException {
        String bytes = Files.readString(file, StandardCharsets.ISO_8859_1);
        if (bytes.startsWith("\u00ef\u00bb\u00bf") || bytes.contains("\0")) {
            return Optional.of("save " + file + " as UTF-8 without a byte-order mark, which is what MiniZinc reads");
        }
        return bytes.contains("\r") && !bytes.contains("\n")
                ? Optional.of("save " + file + " with LF or CRLF line ends, which are what MiniZinc reads")
                : Optional.empty();
    }

    private static boolean isHidden(Path path) {
        return String.valueOf(path.getFileName()).startsWith(".");
    }
}
