/** The javacat solver. Only its API package is exported, so that the engine stays free to change. */
@SuppressWarnings("requires-automatic") // The ANTLR runtime has no module descriptor.
module org.javacat {
    requires info.picocli;
    requires org.antlr.antlr4.runtime;
    requires org.apache.commons.io;
    requires static transitive org.jspecify;
}
