package org.javacat.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;

class PagesTest {
    private static final Path FOLDER = Path.of("docs/reference");

    static Reference sources() throws IOException {
        return Reference.read(Path.of("mznlib/portable"), Path.of("mznlib/native"));
    }

    @Test
    void theReferenceIsCurrent() throws IOException {
        Map<String, String> pages = Pages.of(sources());
        if (Boolean.getBoolean("reference.update")) {
            FileUtils.deleteDirectory(FOLDER.toFile());
            Files.createDirectories(FOLDER.resolve("plots"));
            for (Map.Entry<String, String> page : pages.entrySet()) {
                Files.writeString(FOLDER.resolve(page.getKey()), page.getValue());
            }
        }
        Set<String> stale = new TreeSet<>(pages.keySet());
        try (Stream<Path> files = Files.walk(FOLDER)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = FOLDER.relativize(file).toString();
                if (Files.readString(file).equals(pages.get(name))) {
                    stale.remove(name);
                } else {
                    stale.add(name);
                }
            }
        }
        assertEquals(Set.of(), stale, "run: mvn test -Dtest=PagesTest -Dreference.update");
    }
}
