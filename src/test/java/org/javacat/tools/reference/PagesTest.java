package org.javacat.tools.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.javacat.tools.library.LibraryBuilder;
import org.junit.jupiter.api.Test;

class PagesTest {
    private static final Path FOLDER = Path.of("docs/reference");
    private static final Path RECIPES = Path.of("docs/recipes.md");

    static Reference sources() throws IOException {
        Path built = Files.createTempDirectory("libraries");
        try {
            LibraryBuilder.build(Path.of("mznlib"), built);
            return Reference.read(built.resolve("javacat-portable"), built.resolve("javacat"));
        } finally {
            FileUtils.deleteDirectory(built.toFile());
        }
    }

    @Test
    void noLineCutsThroughALabel() throws IOException {
        Pattern label = Pattern.compile("<text x=\"(\\d+)\" y=\"(\\d+)\"[^>]*>([^<]+)<");
        Pattern point = Pattern.compile("cx=\"(\\d+)\" cy=\"(\\d+)\"");
        Set<String> cut = new TreeSet<>();
        int labels = 0;
        for (Map.Entry<String, String> page : Pages.of(sources()).entrySet()) {
            List<Point> line = point.matcher(page.getValue())
                    .results()
                    .map(PagesTest::position)
                    .toList();
            for (MatchResult text : label.matcher(page.getValue()).results().toList()) {
                labels++;
                Point foot = position(text);
                int width = 7 * text.group(3).length() + 2;
                Rectangle box = new Rectangle(foot.x - width / 2, foot.y - 9, width, 10);
                for (int i = 1; i < line.size(); i++) {
                    if (box.intersectsLine(new Line2D.Double(line.get(i - 1), line.get(i)))) {
                        cut.add(page.getKey());
                    }
                }
            }
        }
        assertTrue(labels > 100, "the labels were not found");
        assertEquals(Set.of(), cut);
    }

    private static Point position(MatchResult match) {
        return new Point(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2)));
    }

    @Test
    void theRecipesAreCurrent() throws IOException {
        String page = Pages.recipes(Recipe.all());
        if (Boolean.getBoolean("reference.update")) {
            Files.writeString(RECIPES, page);
        }
        assertEquals(page, Files.readString(RECIPES), "run: mvn test -Dtest=PagesTest -Dreference.update");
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
