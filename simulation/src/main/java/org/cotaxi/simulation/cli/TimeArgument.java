package org.cotaxi.simulation.cli;

import org.cotaxi.domain.Ticks;
import org.cotaxi.formats.table.Clock;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads {@code HH:MM[:SS]}, whose hours may pass 24, or seconds, as ticks. */
final class TimeArgument implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
        double seconds = text.matches("\\d+(\\.\\d+)?") ? Double.parseDouble(text) : Clock.seconds(text);
        if (!(seconds <= Clock.MOST_SECONDS)) {
            throw new TypeConversionException("'" + text + "' is not a time; write HH:MM, HH:MM:SS or seconds");
        }
        return Ticks.ofSeconds(seconds);
    }
}
