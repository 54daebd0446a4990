package dev.rowhouse.platform.web;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.error.RowhouseException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses a client's JSON within the limits, and refuses text that Postgres cannot store. */
public final class RequestJson {
    private static final JsonFactory PARSERS = JsonFactory.builder()
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.JSON_DEPTH)
                    .maxTokenCount(Limits.JSON_TOKENS)
                    .build())
            .build();

    private RequestJson() {}

    /** No body at all reads as an empty object. */
    public static ObjectNode parse(InputStream body) {
        JsonNode tree = requireNonNullElse(readTree(body), Json.object());
        if (!(tree instanceof ObjectNode object)) {
            throw invalid("The body must be a JSON object.");
        }
        checkText(object, new ArrayDeque<>());
        return object;
    }

    private static @Nullable JsonNode readTree(InputStream body) {
        try (var parser = PARSERS.createParser(body)) {
            return Json.MAPPER.readTree(parser);
        } catch (StreamConstraintsException e) {
            throw invalid("The body is too complex. It may have " + Limits.JSON_TOKENS + " keys and values, "
                    + Limits.JSON_DEPTH + " levels deep, and numbers of ordinary length.");
        } catch (JsonProcessingException e) {
            var place = e.getLocation();
            throw invalid("The body is not valid JSON"
                    + (place == null
                            ? "."
                            : ": see line " + place.getLineNr() + ", column " + place.getColumnNr() + "."));
        } catch (IOException | NumberFormatException e) {
            throw invalid("The body is not valid JSON in UTF-8.");
        }
    }

    private static void checkText(JsonNode node, Deque<String> path) {
        if (node.isTextual() && !isStorable(node.textValue())) {
            throw Problems.at(
                    List.copyOf(path),
                    new InvalidValueException(
                            "null_characters_not_allowed",
                            "Text cannot hold a NUL character or half a surrogate pair."));
        }
        if (node.isArray()) {
            for (int i = 0; i < node.size(); i++) {
                checkChild(Integer.toString(i), node.get(i), path);
            }
        }
        node.forEachEntry((key, child) -> checkChild(key, child, path));
    }

    private static void checkChild(String key, JsonNode child, Deque<String> path) {
        path.addLast(key);
        checkText(child, path);
        path.removeLast();
    }

    public static boolean isStorable(String text) {
        for (int i = 0; i < text.length(); ) {
            int point = text.codePointAt(i);
            if (point == 0 || (point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE)) {
                return false;
            }
            i += Character.charCount(point);
        }
        return true;
    }

    private static RowhouseException invalid(String detail) {
        return ErrorCode.ERROR_REQUEST_BODY_VALIDATION.because(detail);
    }
}
