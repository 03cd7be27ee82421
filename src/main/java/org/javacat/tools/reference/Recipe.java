package org.javacat.tools.reference;

import java.util.ArrayList;
import java.util.List;

/**
 * A whole model for a rule that people often ask about.
 *
 * @param meaning the rule, as a title
 * @param advice how the model works, and how to vary it
 */
public record Recipe(String name, String meaning, List<String> words, String advice, String model) implements Article {
    /** In the file each has the lines {@code == name: title}, words and advice, and then its model. */
    static List<Recipe> all() {
        List<Recipe> all = new ArrayList<>();
        String text = Resources.text("recipes.txt");
        for (int start = text.indexOf("\n== "); start >= 0; ) {
            int next = text.indexOf("\n== ", start + 1);
            String[] lines =
                    text.substring(start + 4, next < 0 ? text.length() : next).split("\n", 4);
            String[] heading = lines[0].split(":", 2);
            all.add(new Recipe(
                    heading[0], heading[1].strip(), Resources.phrases(lines[1]), lines[2], lines[3].strip()));
            start = next;
        }
        return List.copyOf(all);
    }
}
