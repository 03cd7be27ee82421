/** The javacat solver. Only its API package is exported, so that the engine stays free to change. */
@SuppressWarnings("requires-automatic") // The ANTLR runtime has no module descriptor.
module org.javacat {
    exports org.javacat.api;

    requires com.fasterxml.jackson.databind;
    requires info.picocli;
    requires java.xml;
    requires org.antlr.antlr4.runtime;
    requires org.apache.commons.csv;
    requires org.apache.commons.io;
    requires org.yaml.snakeyaml;
    // Not transitive, or every program would need them in order to compile.
    requires static org.jspecify;
    requires static org.junit.jupiter.api;
}
