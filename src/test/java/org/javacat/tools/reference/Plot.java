package org.javacat.tools.reference;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.javacat.catalog.timeseries.SeriesGround;

/** An SVG picture of an example's sequence, with its marked positions. It has its own background, for any theme. */
final class Plot {
    private static final int STEP = 34;
    private static final int TOP = 26;
    private static final int BOTTOM = 96;
    private static final int HEIGHT = 138;

    // A label's box, and the room that it leaves to the line.
    private static final int DIGIT_WIDTH = 7;
    private static final int DIGIT_HEIGHT = 9;
    private static final int MARGIN = 3;

    private final int[] x;
    private final IntSummaryStatistics range;

    private Plot(int[] x) {
        this.x = x;
        range = IntStream.of(x).summaryStatistics();
    }

    static String of(Entry entry) {
        String example = entry.example();
        String items = example.substring(example.indexOf('[') + 1, example.indexOf(']'));
        return new Plot(Arrays.stream(items.split(", "))
                        .mapToInt(Integer::parseInt)
                        .toArray())
                .draw(entry.marked());
    }

    /** A pattern's example, with the items that each occurrence measures. */
    static String of(Shape shape) {
        String marked = SeriesGround.occurrences(shape.pattern(), shape.items()).stream()
                .map(occurrence -> (occurrence.first() + 1) + ".." + (occurrence.last() + 1))
                .collect(Collectors.joining(", "));
        return new Plot(Arrays.stream(shape.items()).mapToInt(Math::toIntExact).toArray()).draw(marked);
    }

    static String caption(Entry entry) {
        return entry.marked().replaceAll(".*\\((.*)\\)", "$1");
    }

    private String draw(String marked) {
        int width = STEP * (x.length + 1);
        StringBuilder svg = new StringBuilder("""
                <svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" font-family="sans-serif" font-size="11" text-anchor="middle">
                <rect width="%1$d" height="%2$d" rx="6" fill="#f6f8fa"/>
                """.formatted(width, HEIGHT));
        for (MatchResult mark : Pattern.compile("(\\d+)(?:\\.\\.(\\d+))?")
                .matcher(marked)
                .results()
                .toList()) {
            int first = Integer.parseInt(mark.group(1));
            int last = mark.group(2) == null ? first : Integer.parseInt(mark.group(2));
            if (first < 1 || last > x.length) {
                throw new IllegalArgumentException("the mark " + mark.group() + " is outside " + Arrays.toString(x));
            }
            svg.append("<rect x=\"%d\" y=\"5\" width=\"%d\" height=\"%d\" rx=\"5\" fill=\"#f5a623\" opacity=\".35\"/>\n"
                    .formatted(STEP * first - 12, STEP * (last - first) + 24, BOTTOM + 18));
        }
        String points = IntStream.rangeClosed(1, x.length)
                .mapToObj(i -> STEP * i + "," + height(i))
                .collect(Collectors.joining(" "));
        svg.append("<polyline points=\"" + points + "\" fill=\"none\" stroke=\"#0b5cad\" stroke-width=\"2\"/>\n");
        for (int i = 1; i <= x.length; i++) {
            Rectangle label = label(i);
            svg.append("""
                    <circle cx="%d" cy="%d" r="3.5" fill="#0b5cad"/><text x="%d" y="%d">%d</text>\
                    <text x="%1$d" y="%d" fill="#6a737d" font-size="9">%d</text>
                    """.formatted(
                    STEP * i, height(i), (int) label.getCenterX(), label.y + label.height, x[i - 1], HEIGHT - 6, i));
        }
        return svg + "</svg>\n";
    }

    /** The first place that the line leaves clear: above the point, below it, or else to one side of those. */
    private Rectangle label(int position) {
        int width = DIGIT_WIDTH * Integer.toString(x[position - 1]).length();
        for (int shift = 0; shift < STEP / 2; shift++) {
            for (int top : new int[] {-8 - DIGIT_HEIGHT, 8}) {
                for (int side : new int[] {-shift, shift}) {
                    Rectangle box = new Rectangle(
                            STEP * position + side - width / 2, height(position) + top, width, DIGIT_HEIGHT);
                    if (isClear(box)) {
                        return box;
                    }
                }
            }
        }
        throw new IllegalArgumentException("no room for label " + position + " of " + Arrays.toString(x));
    }

    private boolean isClear(Rectangle box) {
        Rectangle room = new Rectangle(box);
        room.grow(MARGIN, MARGIN);
        return IntStream.range(1, x.length)
                .noneMatch(i -> room.intersectsLine(STEP * i, height(i), STEP * (i + 1), height(i + 1)));
    }

    private int height(int position) {
        return BOTTOM
                - (BOTTOM - TOP) * (x[position - 1] - range.getMin()) / Math.max(1, range.getMax() - range.getMin());
    }
}
