package dev.rowhouse.model.type;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.FieldType;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A type that makes up values, for a webhook's test call and for {@code admin fill-rows}. */
public interface Sampled extends FieldType {
    /**
     * One of a series of values, spelled as the API takes it and gives it back, or empty once the series has ended. No two
     * are equal if the field is unique. An address or a number comes from a range that is reserved, so it is nobody's.
     */
    Optional<?> sample(Sample sample, Field field);

    /** @param members the users whom a value may name */
    static Stream<JsonNode> series(Field field, long from, List<Long> members) {
        if (!(field.type() instanceof Sampled type)) {
            return Stream.empty();
        }
        return LongStream.iterate(from, number -> number + 1)
                .mapToObj(number -> type.sample(new Sample(number, field.unique(), members), field))
                .takeWhile(Optional::isPresent)
                .map(value -> Json.tree(value.orElseThrow()));
    }
}
