package dev.rowhouse.model.type;

import static dev.rowhouse.model.fixture.Registries.FIELD_TYPES;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.FieldType;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.id.FieldId;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SampledTest {
    private static final String ONE_OPTION = ", 'select_options': [{'id': 7, 'value': 'a', 'color': 'blue'}]";

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            'text'                                    ; Sample
            'long_text'                               ; Sample
            'url'                                     ; https://example.com/
            'email'                                   ; sample@example.com
            'phone_number'                            ; +1 202 555 0100
            'ip_address'                              ; 192.0.2.1
            'ip_address', 'ip_protocol': 'ipv6'       ; 2001:db8::1
            'number', 'number_decimal_places': 2      ; 1.00
            'rating'                                  ; 1
            'boolean'                                 ; true
            'duration'                                ; 3600
            'uuid'                                    ; 00000000-0000-4000-8000-000000000000
            'multiple_collaborators'                  ; [5]
            """)
    void theFirstIsThePlainest(String type, String first) {
        assertThat(samples(field(type, false), 1)).containsExactly(first);
        assertThat(samples(field(type, true), 1)).containsExactly(first);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            'text', 'text_max_length': 7              ; 200 ; \\S.{0,5}\\S
            'number', 'number_decimal_places': 0      ; 200 ; \\d+
            'number', 'number_decimal_places': 10     ; 200 ; \\d+\\.\\d{10}
            'rating', 'max_value': 3                  ; 3   ; [123]
            'boolean', 'required': true               ; 1   ; true
            'date'                                    ; 200 ; \\d{4}-\\d\\d-\\d\\d
            'date', 'date_include_time': true         ; 200 ; [\\d-]{10}T[\\d:]{8}Z
            'ip_address', 'ip_protocol': 'ipv4'       ; 200 ; 192.0.2.1|10(\\.\\d{1,3}){3}
            'ip_address', 'ip_protocol': 'ipv6'       ; 200 ; 2001:db8:(:\\p{XDigit}{1,4}){1,2}
            'single_select'                           ; 1   ; 7
            'multiple_select'                         ; 200 ; \\[7]
            'password', 'required': true              ; 200 ; .{8,}
            """)
    void valuesFitTheFieldsOptions(String type, int count, String pattern) {
        assertThat(samples(field(type + ONE_OPTION, false), 200))
                .hasSize(count)
                .allMatch(value -> value.matches(pattern));
    }

    @Test
    void anOptionalFieldWithNoPlausibleValueIsLeftAlone() {
        assertThat(samples(field("'password'", false), 1)).isEmpty();
        assertThat(samples(field("'file'", false), 1)).isEmpty();
    }

    static Stream<String> typesThatCanBeUnique() {
        return FIELD_TYPES.all().stream()
                .filter(type -> type instanceof Sampled && type.traits().contains(Trait.UNIQUE))
                .map(FieldType::name);
    }

    @ParameterizedTest
    @MethodSource("typesThatCanBeUnique")
    void uniqueValuesAreTakenByTheFieldAndNeverRepeat(String type) {
        Field field = field("'" + type + "'" + ONE_OPTION, true);
        int count = switch (type) {
            case "rating" -> 5;
            case "single_select" -> 1;
            default -> 5_000;
        };

        assertThat(Sampled.series(field, 1, List.of())
                        .limit(5_000)
                        .map(value -> field.type().parse(value, field)))
                .hasSize(count)
                .doesNotContainNull()
                .doesNotHaveDuplicates();
    }

    @Test
    void aShortUniqueTextCountsInLettersTooAndThenRunsOut() {
        assertThat(samples(field("'text', 'text_max_length': 1", true), 99))
                .hasSize(35)
                .doesNotHaveDuplicates();
    }

    private static List<String> samples(Field field, int most) {
        return Sampled.series(field, 1, List.of(5L))
                .limit(most)
                .map(value -> value.isArray() ? value.toString() : value.asText())
                .toList();
    }

    private static Field field(String typeAndOptions, boolean unique) {
        JsonNode description = Json.read(("{'type': " + typeAndOptions + "}").replace('\'', '"'), JsonNode.class);
        return FIELD_TYPES.detached(new FieldId(1), description, unique);
    }
}
