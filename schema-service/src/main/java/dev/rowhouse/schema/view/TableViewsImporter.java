package dev.rowhouse.schema.view;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.schema.archive.ExportFormat;
import dev.rowhouse.schema.archive.JsonCursor;
import dev.rowhouse.schema.archive.Outliner;
import dev.rowhouse.schema.archive.TableOutline;
import dev.rowhouse.schema.catalog.StoredPart;
import dev.rowhouse.schema.catalog.StoredView;
import dev.rowhouse.schema.copy.IdKind;
import dev.rowhouse.schema.kind.DatabaseImport;
import dev.rowhouse.schema.kind.Warnings;
import dev.rowhouse.schema.transfer.ComputedOptions;
import dev.rowhouse.schema.view.part.PartKind;
import dev.rowhouse.schema.view.type.ViewTypes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Turns the views of one table in an export into rows of {@code catalog.view} and {@code catalog.view_part}. It blocks. */
public final class TableViewsImporter {
    private final DatabaseImport arrival;
    private final TableOutline table;
    private final List<Field> fields;
    private final Iterator<Long> partIds;
    private final Warnings warnings;
    private final List<StoredView> views = new ArrayList<>();
    private final List<StoredPart> parts = new ArrayList<>();
    private final List<String> shared = new ArrayList<>();

    public TableViewsImporter(DatabaseImport arrival, TableOutline table, List<Field> fields, Iterator<Long> partIds) {
        this.arrival = arrival;
        this.table = table;
        this.fields = fields;
        this.partIds = partIds;
        this.warnings = arrival.warnings(table);
    }

    public List<StoredView> views() {
        return views;
    }

    public List<StoredPart> parts() {
        return parts;
    }

    /** @param kinds with filter groups before what they hold */
    public TableViewsImporter read(ViewTypes types, List<PartKind> kinds) throws IOException {
        markListsOfOptions();
        Optional<JsonCursor> json = table.open(arrival.file(), "views");
        for (TableOutline.ViewHead head : table.views()) {
            json.orElseThrow().nextItem();
            ObjectNode given = (ObjectNode) json.orElseThrow().value();
            String name = Outliner.name(given, "View");
            if (!types.has(head.type())) {
                warnings.add("The view " + ExportFormat.quote(name)
                        + " was left out, because Rowhouse has no view of the type " + ExportFormat.quote(head.type())
                        + ".");
            } else if (views.size() == Limits.VIEWS_PER_TABLE) {
                warnings.add("The view " + ExportFormat.quote(name) + " was left out, because a table holds "
                        + Limits.VIEWS_PER_TABLE + " views at most.");
            } else {
                View view = View.blank(
                        arrival.scope().ofTable(arrival.idOf(table)),
                        types.named(head.type()),
                        name,
                        given.path("order").asInt(),
                        fields);
                view.stored().id = arrival.ids().get(IdKind.VIEW, head.id());
                parts.addAll(new ViewImporter(arrival, warnings, partIds, given, view).read(kinds));
                views.add(view.stored());
                if (given.path("public").asBoolean()) {
                    shared.add(ExportFormat.quote(name));
                }
            }
        }
        if (!shared.isEmpty()) {
            warnings.add("Links and passwords do not move, so these views are no longer shared: "
                    + String.join(", ", shared) + ".");
        }
        return this;
    }

    private void markListsOfOptions() {
        Set<Long> lists = fields.stream()
                .filter(ComputedOptions::listsOptions)
                .map(field -> field.id().value())
                .collect(toSet());
        table.fields().stream()
                .filter(head -> arrival.ids()
                        .find(IdKind.FIELD, head.id())
                        .filter(lists::contains)
                        .isPresent())
                .forEach(head -> arrival.ids().markListOfOptions(head.id()));
    }
}
