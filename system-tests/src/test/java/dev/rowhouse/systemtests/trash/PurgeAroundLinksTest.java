package dev.rowhouse.systemtests.trash;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.View;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A purge of rows or of a view leaves the links around them whole, whatever has been done to those links. */
class PurgeAroundLinksTest extends SystemTest {
    private static final String SELECTION_VIEW = "link_row_limit_selection_view_id";

    private Table books;
    private Table people;
    private Field readers;

    @BeforeEach
    void link() {
        books = newTable("Emma", "Dune");
        people = books.database().createTable("People", "Ann", "Ben");
        readers = books.addField("Readers", "link_row", "link_row_table_id", people.id());
    }

    @Test
    void aRowDoesNotTakeTheLinksOfTheRowWithItsIdInTheOtherTable() {
        books.updateRow(1, "Readers", List.of(2));
        books.updateRow(2, "Readers", List.of(1));
        long related =
                readers.definition().required("link_row_related_field_id").asLong();
        new Field(books.user(), related).change("name", "Has read");

        people.deleteRow(1);
        purge();

        assertThat(books.shown("Readers")).containsExactly("[Ben]", "[]");
        assertThat(storedPairs()).containsExactly("1 2");
    }

    @Test
    void rowsGoAtBothEndsOfALinkThatSetPairsAsideWhenItWasLimitedToOne() {
        books.updateRow(1, "Readers", List.of(1, 2));
        people.deleteRow(2);
        readers.change("link_row_multiple_relationships", false);

        books.inNewTab().deleteRow(2);
        purge();

        books.undo().did("update_field");
        assertThat(storedPairs()).containsExactly("1 1");
    }

    @Test
    void aLinkWhoseSelectionViewIsGoneCanBeEditedAndStillOffersNothing() {
        View view = limitToAView();
        View form = View.create(books, "form", "public", true).set(readers, "enabled", true);
        view.api().delete("").noContent();
        purge();

        readers.change("name", "Fans", SELECTION_VIEW, view.id());
        books.undo().did("update_field");

        assertThat(anonymous
                        .get(View.ROUTES + form.slug() + "/link-row-field-lookup/" + readers.id() + "/")
                        .ok()
                        .required("results"))
                .isEmpty();
        readers.change(SELECTION_VIEW, null);
        readers.request(object(SELECTION_VIEW, view.id())).fails(404, "ERROR_VIEW_DOES_NOT_EXIST");
    }

    @Test
    void aLinkWhoseSelectionViewIsGoneIsCopiedWithoutIt() {
        limitToAView().api().delete("").noContent();
        purge();

        readers.duplicate();
        long like = books.user()
                .api()
                .post(books.database().tablesPath(), object("name", "Like", "base_table_id", books.id()))
                .ok()
                .required("id")
                .asLong();

        assertThat(List.of(books.field("Readers 2"), new Table(books.database(), like).field("Readers")))
                .allMatch(copy -> copy.definition().required(SELECTION_VIEW).isNull());
    }

    private View limitToAView() {
        View view = View.create(people, "grid");
        readers.change(SELECTION_VIEW, view.id());
        return view;
    }

    private void purge() {
        books.user().api().delete(books.workspace().trashPath()).noContent();
        Remains.awaitNoEntries(rowhouse, books.workspace());
    }

    private List<String> storedPairs() {
        String pairs = rowhouse.sql()
                .column("select 'data.link_' || join_table_id from catalog.field where id = ?", readers.id())
                .get(0);
        return rowhouse.sql().column("select source_id || ' ' || target_id from " + pairs);
    }
}
