package org.javacat.tools.reference;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The other names and the keywords that the catalog gives a constraint of its first volume. */
public record CatalogTerms(List<String> synonyms, List<String> keywords) {
    static final CatalogTerms NONE = new CatalogTerms(List.of(), List.of());

    /** For every name of the volume. */
    static Map<String, CatalogTerms> all() {
        Map<String, CatalogTerms> all = new LinkedHashMap<>();
        for (List<String> row : Resources.rows("catalog-terms.txt", "\\|")) {
            all.put(row.get(0), new CatalogTerms(Resources.phrases(row.get(1)), Resources.phrases(row.get(2))));
        }
        return all;
    }
}
