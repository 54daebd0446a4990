package dev.rowhouse.platform.web;

import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the ids in paths. One too large for a {@code long} names nothing, like any other unused id. */
@Provider
final class PathIds implements ParamConverterProvider, ParamConverter<Long> {
    private static final Pattern DIGITS = Pattern.compile("[0-9]+");
    private static final int SAFE_DIGITS = 18;

    @Override
    @SuppressWarnings("unchecked")
    public <T> @Nullable ParamConverter<T> getConverter(Class<T> type, Type generic, Annotation[] annotations) {
        return type == long.class ? (ParamConverter<T>) this : null;
    }

    @Override
    public Long fromString(String text) {
        if (!DIGITS.matcher(text).matches()) {
            throw new NotFoundException();
        }
        return text.length() > SAFE_DIGITS ? Long.MAX_VALUE : Long.parseLong(text);
    }

    @Override
    public String toString(Long id) {
        return id.toString();
    }
}
