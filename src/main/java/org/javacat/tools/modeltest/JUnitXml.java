package org.javacat.tools.modeltest;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.javacat.tools.minizinc.TextFiles;
import org.javacat.tools.modeltest.TestResult.Verdict;

/** Writes results in the JUnit XML form that CI servers read. */
public final class JUnitXml {
    /** XML 1.0 has no way to write these, not even escaped. */
    private static final Pattern FORBIDDEN =
            Pattern.compile("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

    private final XMLStreamWriter xml;

    private JUnitXml(XMLStreamWriter xml) {
        this.xml = xml;
    }

    public static void write(List<TestResult> results, Path file) throws IOException {
        StringWriter text = new StringWriter();
        try {
            new JUnitXml(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text)).document(results);
        } catch (XMLStreamException e) {
            throw new IOException("cannot write " + file, e);
        }
        TextFiles.writeAtomically(file, text + "\n");
    }

    private void document(List<TestResult> results) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        start("testsuites");
        start("testsuite");
        attribute("name", "javacat test");
        attribute("tests", results.size());
        attribute("failures", count(results, Verdict.FAILED));
        attribute("errors", 0);
        attribute("skipped", count(results, Verdict.SKIPPED));
        time(results.stream().mapToDouble(TestResult::seconds).sum());
        LocalDateTime now = LocalDateTime.now(ZoneOffset.UTC).truncatedTo(ChronoUnit.SECONDS);
        attribute("timestamp", now.format(DateTimeFormatter.ISO_LOCAL_DATE_TIME));
        for (TestResult result : results) {
            testCase(result);
        }
        xml.writeCharacters("\n");
        xml.writeEndDocument();
        xml.close();
    }

    private void testCase(TestResult result) throws XMLStreamException {
        ModelTest test = result.test();
        start("testcase");
        attribute("classname", test.model());
        attribute("name", test.name());
        time(result.seconds());
        if (result.verdict() != Verdict.PASSED) {
            start(result.verdict() == Verdict.FAILED ? "failure" : "skipped");
            attribute("message", result.summary());
            if (result.verdict() == Verdict.FAILED) {
                attribute("type", "expectation");
                xml.writeCharacters(clean(result.detail()));
            }
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    private void start(String element) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
    }

    private void time(double seconds) throws XMLStreamException {
        attribute("time", String.format(Locale.ROOT, "%.3f", seconds));
    }

    private void attribute(String name, Object value) throws XMLStreamException {
        xml.writeAttribute(name, clean(value.toString()));
    }

    private static String clean(String text) {
        return FORBIDDEN.matcher(text).replaceAll("\uFFFD");
    }

    private static long count(List<TestResult> results, Verdict verdict) {
        return results.stream().filter(result -> result.verdict() == verdict).count();
    }
}
