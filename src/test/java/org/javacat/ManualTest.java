package org.javacat;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The links of the README and of every page under docs lead somewhere. */
class ManualTest {
    private static final Path README = Path.of("README.md");
    private static final Path DOCS = Path.of("docs");
    private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^```.*?^```");
    private static final Pattern CODE_SPAN = Pattern.compile("`[^`]*`");
    private static final Pattern LOCAL_LINK = Pattern.compile("]\\((?!https?:)([^)\\s]+)\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");

    @Test
    void everyLinkReachesItsFileAndHeading() throws IOException {
        Map<Path, Set<String>> anchors = new HashMap<>();
        for (Path page : pages()) {
            anchors.put(page, anchorsOf(page));
        }
        List<String> broken = new ArrayList<>();
        for (Path page : anchors.keySet()) {
            for (String link : linksOf(page)) {
                String[] parts = link.split("#", 2);
                Path target = parts[0].isEmpty()
                        ? page
                        : page.resolveSibling(parts[0]).normalize();
                boolean found = parts.length == 1
                        ? Files.exists(target)
                        : anchors.getOrDefault(target, Set.of()).contains(parts[1]);
                if (!found) {
                    broken.add(page + ": " + link);
                }
            }
        }
        assertEquals(List.of(), broken);
    }

    @Test
    void theReadmeLinksToEveryPage() throws IOException {
        List<Path> unlinked = new ArrayList<>(
                pages().stream().filter(page -> DOCS.equals(page.getParent())).toList());
        assertFalse(unlinked.isEmpty());
        for (String link : linksOf(README)) {
            unlinked.remove(Path.of(link.split("#", 2)[0]));
        }
        assertEquals(List.of(), unlinked);
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.walk(DOCS)) {
            return Stream.concat(
                            Stream.of(README),
                            files.filter(file -> file.toString().endsWith(".md")))
                    .toList();
        }
    }

    private static List<String> linksOf(Path page) throws IOException {
        String prose = CODE_SPAN.matcher(withoutCodeBlocks(page)).replaceAll("");
        return LOCAL_LINK.matcher(prose).results().map(link -> link.group(1)).toList();
    }

    /** Spelled as GitHub and GitLab spell them. */
    private static Set<String> anchorsOf(Path page) throws IOException {
        return HEADING.matcher(withoutCodeBlocks(page))
                .results()
                .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
                .map(title -> title.replaceAll("[^\\p{L}\\p{N}_ -]", "").replace(' ', '-'))
                .collect(toSet());
    }

    private static String withoutCodeBlocks(Path page) throws IOException {
        return CODE_BLOCK.matcher(Files.readString(page)).replaceAll("");
    }
}
