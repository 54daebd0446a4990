package dev.rowhouse.model.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.rowhouse.model.Json;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonValuesTest {
    @Test
    void aTextIsTrimmedAndItsLengthCountedInCharacters() {
        assertThat(JsonValues.text(TextNode.valueOf(" 🙂🙂\n"), 2)).isEqualTo("🙂🙂");
        assertThat(JsonValues.text(Json.read("1e3", JsonNode.class), 4)).isEqualTo("1000");
        assertThatThrownBy(() -> JsonValues.text(TextNode.valueOf("abc"), 2)).hasMessageContaining("at most 2");
    }

    @ParameterizedTest
    @CsvSource({"' YES ', true", "checked, true", "1, true", "Off, false", "n, false", "0, false"})
    void trueAndFalseHaveSeveralSpellings(String written, boolean meant) {
        assertThat(JsonValues.bool(TextNode.valueOf(written))).isEqualTo(meant);
    }

    @Test
    void aWholeNumberMayBeWrittenAnyWayWithinItsBounds() {
        assertThat(List.of("1", "10.00", "1e1"))
                .map(text -> JsonValues.integer(TextNode.valueOf(text), 1, 10))
                .containsExactly(1L, 10L, 10L);
        for (String text : List.of("0", "11", "1.5", "18446744073709551617")) {
            assertThatThrownBy(() -> JsonValues.integer(TextNode.valueOf(text), 1, 10))
                    .hasMessageContaining("from 1 to 10");
        }
    }

    @Test
    void itemsComeFromAListATextOrALoneNumber() {
        assertThat(List.of("[1, \"b\"]", "\"a, b\"", "7", "null"))
                .map(json -> JsonValues.items(Json.read(json, JsonNode.class)).toString())
                .containsExactly("[1, \"b\"]", "[\"a\", \"b\"]", "[7]", "[]");
        assertThatThrownBy(() -> JsonValues.items(Json.object())).hasMessageContaining("must be a list");
    }

    @Test
    void aLongValueIsQuotedInPartAndNeverCutWithinACharacter() {
        assertThat(JsonValues.quote(TextNode.valueOf("🙂".repeat(200)))).isEqualTo("\"" + "🙂".repeat(99) + "...");
    }
}
