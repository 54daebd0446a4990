package dev.rowhouse.schema.archive;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.platform.web.RequestJson;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Walks JSON of any size, and holds only the values that are asked for, each within a limit. It stands on the start of
 * a value, which the caller reads, skips or enters. Whatever is wrong with the JSON refuses the file.
 */
public final class JsonCursor {
    private static final JsonFactory PARSERS = JsonFactory.builder()
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .disable(JsonFactory.Feature.CHARSET_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.JSON_DEPTH)
                    .maxNameLength(1_000)
                    .build())
            .build();
    private static final ObjectReader TREES =
            Json.MAPPER.reader().without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private static final int LARGEST_EXPONENT = 1_000;

    private final JsonParser parser;
    private final String name;
    private final long start;

    /** @param start the place in the file at which the stream begins */
    JsonCursor(InputStream json, String name, long start) throws IOException {
        this.parser = PARSERS.createParser(json);
        this.name = name;
        this.start = start;
        refusingBadJson(parser::nextToken);
    }

    private interface Step<T> {
        T take() throws IOException;
    }

    /** Where in the file the present token starts. */
    public long position() {
        return start + parser.currentTokenLocation().getByteOffset();
    }

    public boolean atList() {
        return parser.hasToken(JsonToken.START_ARRAY);
    }

    boolean atNull() {
        return parser.hasToken(JsonToken.VALUE_NULL);
    }

    boolean atObject() {
        return parser.hasToken(JsonToken.START_OBJECT);
    }

    public void requireObject(String what) {
        if (!atObject()) {
            throw ExportFormat.invalid(what + " in " + name + " must be a JSON object.");
        }
    }

    /** Null passes as a list with nothing in it, and gives false. */
    boolean requireList(String what) {
        if (!atList() && !atNull()) {
            throw ExportFormat.invalid(what + " in " + name + " must be a JSON list.");
        }
        return atList();
    }

    /** In a list, moves to the next item if there is one. */
    public boolean nextItem() {
        return refusingBadJson(parser::nextToken) != JsonToken.END_ARRAY;
    }

    /** In an object, moves to the next value and gives its key, or null at the end. */
    public @Nullable String nextKey() {
        if (refusingBadJson(parser::nextToken) == JsonToken.END_OBJECT) {
            return null;
        }
        String key = refusingBadJson(parser::currentName);
        refusingBadJson(parser::nextToken);
        return key;
    }

    public void skip() {
        refusingBadJson(parser::skipChildren);
    }

    public JsonNode value() {
        return refusingBadJson(() -> parser.hasToken(JsonToken.VALUE_STRING)
                ? TextNode.valueOf(storable(parser.getText()))
                : TREES.<JsonNode>readTree(new Bounded(position())));
    }

    void requireEnd() {
        if (refusingBadJson(parser::nextToken) != null) {
            throw ExportFormat.invalid(name + " goes on after the end of its JSON.");
        }
    }

    /** Refuses a piece that began there and has passed the limit. */
    public void checkSize(long from, String what) {
        if (position() - from > ExportFormat.PIECE_BYTES) {
            throw ExportFormat.tooLarge(
                    what + " in " + name + " may take " + (ExportFormat.PIECE_BYTES >> 20) + " MiB at most.");
        }
    }

    private String storable(String text) {
        if (!RequestJson.isStorable(text)) {
            throw ExportFormat.invalid(name + " has a NUL character or half a surrogate pair in the text at byte "
                    + position() + ". No database can store that.");
        }
        return text;
    }

    private <T> T refusingBadJson(Step<T> step) {
        try {
            return step.take();
        } catch (StreamConstraintsException | NumberFormatException e) {
            throw tooComplex();
        } catch (JsonProcessingException e) {
            throw ExportFormat.invalid(name + " is not valid JSON in UTF-8, or is cut short: see byte "
                    + (start + parser.currentLocation().getByteOffset()) + ".");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private RowhouseException tooComplex() {
        return ExportFormat.invalid(
                name + " has a value near byte " + position() + " that is too long or too deeply nested.");
    }

    /** What a tree is built through. */
    private final class Bounded extends JsonParserDelegate {
        private final long from;
        private int tokens;

        Bounded(long from) {
            super(parser);
            this.from = from;
        }

        @Override
        public JsonToken nextToken() throws IOException {
            if (++tokens > Limits.JSON_TOKENS) {
                throw tooComplex();
            }
            checkSize(from, "One value");
            return super.nextToken();
        }

        /** "1e999999999" is short to write and huge to expand. */
        @Override
        public BigDecimal getDecimalValue() throws IOException {
            BigDecimal number = super.getDecimalValue();
            if (Math.abs((long) number.scale()) > LARGEST_EXPONENT) {
                throw tooComplex();
            }
            return number;
        }

        @Override
        public String getText() throws IOException {
            return storable(super.getText());
        }
    }
}
