package dev.rowhouse.deploy.admin;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellSourcesTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Samples samples = new Samples(new Random(1));

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            'type': 'text', 'text_max_length': 7                       ; \\S.{0,5}\\S
            'type': 'number', 'number_decimal_places': 0               ; \\d+
            'type': 'number', 'number_decimal_places': 10              ; \\d+\\.\\d{10}
            'type': 'rating', 'max_value': 3                           ; [123]
            'type': 'boolean', 'required': true                        ; true
            'type': 'date'                                             ; \\d{4}-\\d\\d-\\d\\d
            'type': 'date', 'date_include_time': true                  ; [\\d-]{10}T[\\d:]{8}Z
            'type': 'ip_address', 'ip_protocol': 'ipv4'                ; 10(\\.\\d{1,3}){3}
            'type': 'ip_address', 'ip_protocol': 'ipv6'                ; 2001:db8:(:\\p{XDigit}{1,4}){2}
            'type': 'single_select', 'select_options': [{'id': 7}]     ; 7
            'type': 'multiple_select', 'select_options': [{'id': 7}]   ; \\[7]
            'type': 'password', 'required': true                       ; .{8,}
            """)
    void valuesFitTheFieldsOptions(String options, String pattern) throws IOException {
        assertThat(take(samples.sourceFor(field(options)).orElseThrow(), 200))
                .hasSize(200)
                .allMatch(value -> value.matches(pattern));
    }

    @ParameterizedTest
    @ValueSource(strings = {"password", "something_new"})
    void anOptionalFieldWithNoPlausibleValueIsLeftAlone(String type) throws IOException {
        assertThat(samples.sourceFor(field("'type': '" + type + "'"))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"text", "long_text", "url", "email", "phone_number", "ip_address", "number", "duration", "date"})
    void uniqueValuesNeverRepeat(String type) throws IOException {
        assertThat(take(unique("'type': '" + type + "'", "[]"), 5_000))
                .hasSize(5_000)
                .doesNotHaveDuplicates();
    }

    @Test
    void uniqueValuesPassOverThoseInTheTableAndThenRunOut() throws IOException {
        assertThat(take(unique("'type': 'number'", "['1.00', null, '3.00']"), 2))
                .containsExactly("2", "4");
        assertThat(take(unique("'type': 'rating', 'max_value': 3", "[2]"), 9)).containsExactly("1", "3");
        assertThat(take(unique("'type': 'single_select', 'select_options': [{'id': 7}, {'id': 8}]", "[{'id': 7}]"), 9))
                .containsExactly("8");
        assertThat(take(unique("'type': 'text', 'text_max_length': 1", "['a']"), 99))
                .hasSize(34)
                .doesNotContain("a");
    }

    private CellSource unique(String options, String cells) throws IOException {
        Stream<JsonNode> rows =
                json(cells).valueStream().map(cell -> JSON.createObjectNode().set("field_1", cell));
        return new UniqueSource(field(options), rows, samples);
    }

    private static List<String> take(CellSource source, int count) {
        return Stream.generate(source::next)
                .limit(count)
                .flatMap(Optional::stream)
                .map(Object::toString)
                .toList();
    }

    private static DescribedField field(String options) throws IOException {
        return new DescribedField(json("{'id': 1, " + options + "}"));
    }

    private static JsonNode json(String text) throws IOException {
        return JSON.readTree(text.replace('\'', '"'));
    }
}
