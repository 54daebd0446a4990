package dev.rowhouse.rows.importing;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.written.ColumnProfile;
import dev.rowhouse.model.written.DateOrder;
import dev.rowhouse.model.written.WrittenCells;
import dev.rowhouse.rows.sheet.Line;
import dev.rowhouse.rows.sheet.Lines;
import dev.rowhouse.rows.sheet.Sheet;
import dev.rowhouse.rows.sheet.Survey;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * How a file would be imported.
 *
 * @param rows the first few, with each cell as it would be read
 * @param failingRows among those
 */
record Preview(
        String format,
        Options options,
        List<String> sheets,
        long rowCount,
        List<PreviewColumn> columns,
        List<List<JsonNode>> rows,
        List<String> warnings,
        Map<Long, Map<String, List<String>>> failingRows) {
    private static final int ROWS = 20;
    private static final int CHARACTERS = 1 << 20;

    @Schema(name = "PreviewOptions")
    record Options(
            @Nullable String name,
            @Nullable String encoding,
            @Nullable String separator,
            @Nullable Long headerRow,
            @Nullable String sheet,
            @Nullable DateOrder dateOrder,
            String decimalMark) {}

    /** @param type null if the column is left out */
    record PreviewColumn(
            String name,
            @Nullable String type,
            @Nullable Long fieldId,
            @Nullable String fieldName) {}

    /** Blocks. */
    static List<Line> firstLines(Survey survey) throws IOException {
        List<Line> first = new ArrayList<>();
        long size = 0;
        try (Lines lines = survey.open()) {
            for (Line line = lines.next();
                    line != null && first.size() < ROWS && size < CHARACTERS;
                    line = lines.next()) {
                first.add(line);
                size += line.size();
            }
        }
        return first;
    }

    /** @param tableName null for a table that exists */
    static Preview of(
            FileSource source,
            ImportPlan plan,
            @Nullable String tableName,
            List<Line> lines,
            List<ImportedLine> entries) {
        Survey survey = source.survey();
        Sheet.Found found = survey.found();
        Map<Integer, ColumnMapping> targets =
                plan.targets().stream().collect(toMap(ColumnMapping::place, target -> target));
        ImportReport report = new ImportReport(plan);
        report.add(entries);
        return new Preview(
                found.format(),
                new Options(
                        tableName,
                        found.encoding() == null ? null : found.encoding().toLowerCase(Locale.ROOT),
                        found.separator(),
                        survey.headerRow(),
                        found.sheet(),
                        source.spellings().order(),
                        String.valueOf(source.spellings().mark())),
                found.sheets(),
                survey.rows(),
                survey.columns().stream()
                        .map(column -> column(column, targets.get(column.place()), tableName == null))
                        .toList(),
                lines.stream()
                        .map(line -> survey.columns().stream()
                                .map(column -> shown(line, column, targets.get(column.place())))
                                .toList())
                        .toList(),
                plan.warnings(),
                report.summary().failingRows());
    }

    private static PreviewColumn column(ColumnProfile column, @Nullable ColumnMapping target, boolean exists) {
        if (target == null) {
            return new PreviewColumn(column.name(), null, null, null);
        }
        Field field = target.field();
        return new PreviewColumn(
                column.name(), field.type().name(), exists ? field.id().value() : null, exists ? field.name() : null);
    }

    /** A cell that cannot be read is shown as it is written. */
    private static JsonNode shown(Line line, ColumnProfile column, @Nullable ColumnMapping target) {
        JsonNode cell = line.cell(column.place());
        JsonNode written = cell.isNull() ? cell : WrittenCells.text(cell);
        try {
            JsonNode value = target == null ? written : target.read(line);
            if (target != null && value.isNumber()) {
                return Json.tree(target.field().type().parse(value, target.field()));
            }
            return value.isValueNode() ? value : written;
        } catch (InvalidValueException reported) {
            return written;
        }
    }
}
