package dev.rowhouse.deploy.admin;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads an id or a count from the command line. */
final class PositiveNumber implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
        if (!text.matches("[1-9][0-9]{0,14}")) {
            throw new TypeConversionException("'" + text + "' is not a whole number from 1 up, of at most 15 digits");
        }
        return Long.valueOf(text);
    }
}
