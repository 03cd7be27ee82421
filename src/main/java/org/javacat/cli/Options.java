package org.javacat.cli;

import java.time.Duration;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Converters for the options that several commands share. */
final class Options {
    private Options() {}

    static final class Seconds implements ITypeConverter<Duration> {
        @Override
        public Duration convert(String text) {
            // MiniZinc keeps its limit as milliseconds in 32 bits.
            double seconds = text.matches("\\d*\\.?\\d+") ? Double.parseDouble(text) : 0;
            if (seconds < 0.001 || seconds > 2_000_000) {
                throw new TypeConversionException("'" + text + "' is not a number of seconds from 0.001 to 2000000");
            }
            return Duration.ofMillis(Math.round(seconds * 1000));
        }
    }

    static final class Count implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (!text.matches("[1-9]\\d{0,5}")) {
                throw new TypeConversionException("'" + text + "' is not a whole number from 1 to 999999");
            }
            return Integer.valueOf(text);
        }
    }
}
