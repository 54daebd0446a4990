package dev.rowhouse.rows.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.platform.web.RequestJson;
import io.netty.handler.codec.http.QueryStringDecoder;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.NotSupportedException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;

/** Reads one row that is sent as an HTML form would send it. Each value is a text, and a repeated key a list. */
@Provider
@Consumes(MediaType.APPLICATION_FORM_URLENCODED)
final class FormEncodedRow implements MessageBodyReader<ObjectNode> {
    private static final int MOST_VALUES = 10 * Limits.FIELDS_PER_TABLE;

    @Override
    public boolean isReadable(Class<?> type, Type generic, Annotation[] annotations, MediaType media) {
        return type == ObjectNode.class;
    }

    @Override
    public ObjectNode readFrom(
            Class<ObjectNode> type,
            Type generic,
            Annotation[] annotations,
            MediaType media,
            MultivaluedMap<String, String> headers,
            InputStream body)
            throws IOException {
        String text = new String(body.readAllBytes(), UTF_8);
        if (text.stripLeading().startsWith("{")) {
            // JSON under curl's default type. The refusal says which header to add.
            throw new NotSupportedException();
        }
        ObjectNode row = Json.object();
        decode(text).forEach((key, values) -> row.set(key, Json.tree(values.size() == 1 ? values.get(0) : values)));
        return row;
    }

    private static Map<String, List<String>> decode(String text) {
        Map<String, List<String>> values;
        try {
            // The decoder takes a # for the start of a URL's fragment, and drops what follows its last value.
            values = new QueryStringDecoder(text.replace("#", "%23"), UTF_8, false, MOST_VALUES + 1, true).parameters();
        } catch (IllegalArgumentException malformed) {
            throw invalid("A % in a form's body must be followed by two hexadecimal digits.");
        }
        if (values.values().stream().mapToInt(List::size).sum() > MOST_VALUES) {
            throw invalid("A form's body has at most " + MOST_VALUES + " values.");
        }
        if (!values.values().stream().flatMap(List::stream).allMatch(FormEncodedRow::isText)) {
            throw invalid("A form's values must be text in UTF-8, without a NUL character.");
        }
        return values;
    }

    private static boolean isText(String value) {
        return RequestJson.isStorable(value) && value.indexOf('\uFFFD') < 0;
    }

    private static RowhouseException invalid(String sentence) {
        return ErrorCode.ERROR_REQUEST_BODY_VALIDATION.because(sentence);
    }
}
