package dev.rowhouse.rows.export;

import static java.util.stream.Collectors.joining;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.filter.RowColumns;
import dev.rowhouse.model.type.ExportedCell;
import dev.rowhouse.rows.table.RowShape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A column of an export. CSV has each cell as it is displayed; the other formats keep numbers and dates as such. */
record ExportColumn(String name, ExportedCell cell, Field field) {
    static final ExportColumn ID =
            new ExportColumn("id", ExportedCell.of(RowShape.ALIAS, RowColumns.ID, true), RowColumns.ID);

    static ExportColumn of(Field field, ExportRequest.Format format) {
        return new ExportColumn(
                field.name(), ExportedCell.of(RowShape.ALIAS, field, format != ExportRequest.Format.CSV), field);
    }

    ExportedCell.Form form() {
        return cell.form();
    }

    boolean isList() {
        return form() == ExportedCell.Form.LIST;
    }

    List<String> items(@Nullable String selected) {
        return selected == null ? List.of() : cell.items().apply(selected);
    }

    /** A list as one line of CSV. */
    String joined(@Nullable String selected) {
        return items(selected).stream()
                .map(item -> item.chars().anyMatch(next -> ",\"\r\n".indexOf(next) >= 0)
                        ? '"' + item.replace("\"", "\"\"") + '"'
                        : item)
                .collect(joining(","));
    }
}
