package dev.rowhouse.systemtests.sharing;

import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.View;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;

/** A table with a published post and a draft, and a shared grid of it that has no filter yet. */
abstract class SharedPosts extends SystemTest {
    Table table;
    Field status;
    View view;

    @BeforeEach
    void sharePosts() {
        table = newTable("news", "plans");
        status = table.addField("Status", "text");
        table.updateRow(1, "Status", "published");
        table.updateRow(2, "Status", "draft");
        view = View.firstOf(table).share();
    }

    final Reply visit(String path) {
        return anonymous.get(View.ROUTES + path);
    }

    final List<String> visible(View shared) {
        JsonNode page = visit("grid/" + shared.slug() + "/public/rows/").ok();
        return texts(page.get("results"), shared.table().field("Name").column());
    }

    final void assertOpen() {
        assertThat(visible(view)).containsExactly("news");
        assertThat(view.read().path("broken_filters")).isEmpty();
    }

    /** Gives the id of the view's one broken filter. */
    final long assertClosed(View shared, String reason) {
        assertThat(visible(shared)).isEmpty();
        JsonNode broken = shared.read().get("broken_filters");
        assertThat(texts(broken, "reason")).containsExactly(reason);
        return broken.at("/0/id").asLong();
    }
}
