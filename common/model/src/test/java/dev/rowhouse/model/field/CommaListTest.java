package dev.rowhouse.model.field;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.model.fixture.Postgres;
import dev.rowhouse.model.sql.Sql;
import org.junit.jupiter.api.Test;

class CommaListTest {
    @Test
    void splitsAtCommasOutsideQuotes() {
        assertThat(CommaList.split("a, \"b, c\" ,,\"say \"\"hi\"\"\",5\" nail"))
                .containsExactly("a", "b, c", "say \"hi\"", "5\" nail");
    }

    @Test
    void aBlankTextHasNoItems() {
        assertThat(CommaList.split(" ")).isEmpty();
    }

    @Test
    void postgresSplitsWhatItJoinedAsJavaDoes() {
        String[] items = {"a", "b, c", "\"quoted\"", "5\" nail", "名"};
        Sql joined = CommonValue.joined(Sql.of("?::text[]", (Object) items));

        assertThat(CommaList.split(Postgres.column(String.class, Sql.of("select ?", joined))
                        .get(0)))
                .containsExactly(items);
        assertThat(Postgres.column(String.class, Sql.of("select unnest(data.split_list(?))", joined)))
                .containsExactly(items);
    }

    @Test
    void aQuoteThatIsNeverClosedRunsToTheEnd() {
        assertThat(CommaList.split("a, \"b, c")).containsExactly("a", "b, c");
    }
}
