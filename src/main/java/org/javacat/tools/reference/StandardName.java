package org.javacat.tools.reference;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** A constraint of the catalog whose name MiniZinc already uses, so that the library leaves it alone. */
public record StandardName(String name, String call, String difference) {
    static List<StandardName> all() throws IOException {
        try (InputStream table = Objects.requireNonNull(StandardName.class.getResourceAsStream("standard-names.txt"))) {
            return new String(table.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split(" \\| ", 3))
                    .map(cells -> new StandardName(cells[0], cells[1], cells[2]))
                    .toList();
        }
    }
}
