package dev.rowhouse.rows.sheet;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.RowhouseException;
import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A JSON list of rows, an object that holds such a list, or JSON Lines. A row is an object, or a list of values. */
final class JsonSheet implements Sheet {
    private static final JsonFactory LENIENT = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                    JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.JSON_DEPTH)
                    .maxStringLength(SheetLimits.ROW_LENGTH)
                    .build())
            .build();

    private static final Pattern NAME = Pattern.compile("(?i).*\\.(json|jsonl|ndjson)");
    private static final Pattern START = Pattern.compile("\\s*+(\\{\\s*+[\"}]|\\[\\s*+[\\[{])");

    private final TextFile file;
    private final boolean lines;

    /** The key of the list, if the file is an object. */
    private final @Nullable String list;

    private final List<String> lists;
    private final Map<String, Integer> columns = new LinkedHashMap<>();

    private JsonSheet(TextFile file, boolean lines, @Nullable String list, List<String> lists) {
        this.file = file;
        this.lines = lines;
        this.list = list;
        this.lists = lists;
    }

    static boolean fits(String name, String head) {
        return NAME.matcher(name).matches() || START.matcher(head).lookingAt();
    }

    static JsonSheet of(TextFile file, ReadOptions options, List<String> warnings) throws IOException {
        Map<String, Long> lengths = new LinkedHashMap<>();
        try (JsonParser json = LENIENT.createParser(file.open())) {
            JsonToken first = json.nextToken();
            while (first == JsonToken.START_OBJECT && json.nextToken() == JsonToken.FIELD_NAME) {
                String key = json.currentName();
                long rows = countRows(json);
                if (rows > 0 && lengths.size() < Limits.FIELDS_PER_TABLE) {
                    lengths.put(key, rows);
                }
            }
            json.skipChildren();
            boolean several = json.nextToken() != null;
            if (several || lengths.isEmpty()) {
                return new JsonSheet(file, several || first != JsonToken.START_ARRAY, null, List.of());
            }
        } catch (JsonProcessingException malformed) {
            throw unreadable(malformed, 0);
        }
        List<String> lists = List.copyOf(lengths.keySet());
        if (options.sheet() != null) {
            return new JsonSheet(file, false, Sheet.named(options.sheet(), lists), lists);
        }
        String longest = Collections.max(lengths.entrySet(), Map.Entry.comparingByValue())
                .getKey();
        warnings.add(
                lists.size() > 1
                        ? Sheet.chosenAmong(longest, lists)
                        : "The rows were taken from the list \"" + longest
                                + "\", and the rest of the file was left out.");
        return new JsonSheet(file, false, longest, lists);
    }

    @Override
    public Found found() {
        return new Found(lines ? "jsonl" : "json", file.charset().name(), null, list, lists);
    }

    @Override
    public Optional<List<String>> keys() {
        return columns.isEmpty() ? Optional.empty() : Optional.of(List.copyOf(columns.keySet()));
    }

    @Override
    public Lines open() throws IOException {
        JsonParser json = LENIENT.createParser(file.open());
        if (!lines) {
            json.nextToken();
        }
        if (list != null) {
            while (!list.equals(requireNonNull(json.nextFieldName()))) {
                json.nextToken();
                json.skipChildren();
            }
            json.nextToken();
        }
        return new JsonRows(json, columns);
    }

    static RowhouseException unreadable(JsonProcessingException malformed, long near) {
        long line =
                malformed.getLocation() == null ? near : malformed.getLocation().getLineNr();
        String cause = malformed
                .getOriginalMessage()
                .replaceFirst("(?s)(: was expecting| \\(start marker|, from `| \\(for ).*", "");
        return Sheet.unreadable(
                "The file is not valid JSON" + (line > 0 ? " at line " + line : "") + ": " + cause + ".");
    }

    /** Passes over the next value, and counts the objects and lists in it if it is a list. */
    private static long countRows(JsonParser json) throws IOException {
        long rows = 0;
        if (json.nextToken() == JsonToken.START_ARRAY) {
            while (json.nextToken() != JsonToken.END_ARRAY) {
                rows += json.currentToken().isStructStart() ? 1 : 0;
                json.skipChildren();
            }
        }
        json.skipChildren();
        return rows;
    }
}
