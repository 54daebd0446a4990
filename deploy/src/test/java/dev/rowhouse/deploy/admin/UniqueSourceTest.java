package dev.rowhouse.deploy.admin;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UniqueSourceTest {
    private static final int SAMPLES_PER_CALL = 2;

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            ['1', '2', '3', '4'] ; ['1.00', null, '3.00'] ; ['2', '4']
            [1, 2, 3]            ; [2]                    ; [1, 3]
            [3600, 7200, 10800]  ; [3600.0, 7200.0]       ; [10800]
            [7, 8]               ; [{'id': 7}]            ; [8]
            ['9', 'a', 'b']      ; ['a']                  ; ['9', 'b']
            """)
    void valuesPassOverThoseInTheTableAndThenRunOut(String series, String cells, String expected) throws IOException {
        List<JsonNode> samples = list(series);
        CellSource source = new UniqueSource(
                list(cells).stream(),
                from -> samples.stream().skip(from - 1).limit(SAMPLES_PER_CALL).toList());

        assertThat(Stream.generate(source::next).limit(9).<Object>flatMap(Optional::stream))
                .containsExactlyElementsOf(list(expected));
    }

    private static List<JsonNode> list(String text) throws IOException {
        return new ObjectMapper()
                .readTree(text.replace('\'', '"'))
                .valueStream()
                .toList();
    }
}
