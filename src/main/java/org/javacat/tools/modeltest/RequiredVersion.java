package org.javacat.tools.modeltest;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The comment {@code % requires minizinc 2.10}, by which a model's tests are skipped on an older MiniZinc. */
final class RequiredVersion {
    private static final Pattern COMMENT =
            Pattern.compile("(?im)^\\h*%\\h*requires\\h+minizinc\\h+(\\d{1,4}(?:\\.\\d{1,4}){0,2})\\h*$");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

    private RequiredVersion() {}

    static Optional<String> reasonToSkip(Path model, String installed) throws IOException {
        Matcher comment = COMMENT.matcher(Files.readString(model, StandardCharsets.ISO_8859_1));
        return comment.find() && Arrays.compare(numbers(installed), numbers(comment.group(1))) < 0
                ? Optional.of("it requires MiniZinc " + comment.group(1) + ", and this is " + installed)
                : Optional.empty();
    }

    private static int[] numbers(String version) {
        return NUMBER.matcher(version)
                .results()
                .mapToInt(number -> Integer.parseInt(number.group()))
                .toArray();
    }
}
