package dev.rowhouse.schema.catalog;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.view.ViewDefinition;
import dev.rowhouse.platform.trash.TrashState;
import io.smallrye.mutiny.Uni;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Entity
@Table(schema = "catalog", name = "view")
public class StoredView extends CatalogEntity {
    public static final String GRID = "grid";

    private static final int SLUG_BYTES = 32;

    public long tableId;
    public long version;
    public String type = "";
    public String slug = "";
    public boolean isPublic;
    public @Nullable String passwordHash;

    // JSON; a View gives both with their defaults filled in.
    public String options = "{}";
    public String fieldOptions = "{}";

    /** The view that a new table has. */
    public static StoredView firstOf(TableId table) {
        return blank(table, GRID, "Grid", 1);
    }

    public static StoredView blank(TableId table, String type, String name, int position) {
        StoredView view = new StoredView();
        view.tableId = table.value();
        view.type = type;
        view.name = name;
        view.position = position;
        view.rotateSlug();
        view.raiseVersion();
        return view;
    }

    public static Uni<List<StoredView>> liveIn(TableId table) {
        return list("tableId = ?1 and state = LIVE order by position, id", table.value());
    }

    public static Uni<StoredView> live(long id) {
        return StoredView.<StoredView>findById(id)
                .map(found -> expect(found, TrashState.LIVE, () -> ViewDefinition.missing(id)));
    }

    public static RowhouseException notInTable(long id) {
        return ErrorCode.ERROR_VIEW_NOT_IN_TABLE.because("View " + id + " belongs to another table.");
    }

    /** For any change to the view or its parts, unless that raises the table's version. */
    public void raiseVersion() {
        version = Math.max(version + 1, UserTable.clock());
    }

    public void rotateSlug() {
        byte[] random = new byte[SLUG_BYTES];
        new SecureRandom().nextBytes(random);
        slug = Base64.getUrlEncoder().withoutPadding().encodeToString(random);
    }
}
