package dev.rowhouse.rows.export;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.field.IsoDates;
import dev.rowhouse.model.type.date.DateOptions;
import dev.rowhouse.model.written.NumberTally;
import dev.rowhouse.rows.sheet.XlsxCells;
import io.vertx.sqlclient.Row;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** One sheet. Texts are written in their cells, so they are never run, and no list of them grows in memory. */
final class XlsxExport implements TableExportWriter {
    private static final int LONGEST_TEXT = 32_767;
    private static final int LONGEST_TITLE = 31;

    /** Spreadsheets disagree about the days before this. */
    private static final LocalDateTime FIRST_DAY = LocalDateTime.of(1900, 3, 1, 0, 0);

    private static final LocalDateTime DAY_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);
    private static final Pattern STORED_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d(?: [\\d:.]+\\+00)?");

    private final OutputStream out;
    private final List<ExportColumn> columns;
    private final Workbook workbook;
    private final Worksheet sheet;
    private int line;

    XlsxExport(OutputStream out, ExportRequest request, String title, List<ExportColumn> columns) {
        this.out = out;
        this.columns = columns;
        this.workbook = new Workbook(out, "Rowhouse", "1.0");
        String name =
                title.replaceAll("[^\\p{L}\\p{N} _.()&-]|[^\\x00-\\uFFFF]", " ").strip();
        this.sheet = workbook.newWorksheet(
                name.isEmpty() ? "Table" : name.substring(0, Math.min(LONGEST_TITLE, name.length())));
        IntStream.range(0, columns.size()).forEach(i -> sheet.width(i, i == 0 ? 9 : 20));
        if (request.header()) {
            sheet.freezePane(0, 1);
            for (int i = 0; i < columns.size(); i++) {
                sheet.inlineString(0, i, XlsxCells.escape(columns.get(i).name()));
                sheet.style(0, i).bold().set();
            }
            line++;
        }
    }

    @Override
    public void write(Row row) throws IOException {
        if (line == Worksheet.MAX_ROWS) {
            throw ErrorCode.ERROR_BAD_REQUEST.because("A sheet of a workbook holds " + Worksheet.MAX_ROWS
                    + " rows. Export as CSV or JSON, or with a filter.");
        }
        for (int i = 0; i < columns.size(); i++) {
            String selected = row.getString(i);
            if (selected != null && !writeAsItsType(i, selected)) {
                writeText(i, columns.get(i).isList() ? columns.get(i).joined(selected) : selected, row);
            }
        }
        line++;
    }

    @Override
    public int writeAll(List<Row> rows) throws IOException {
        TableExportWriter.super.writeAll(rows);
        sheet.flush();
        return rows.size();
    }

    @Override
    public void close() throws IOException {
        try (out) {
            workbook.finish();
        }
    }

    /** False for a text, and for a number or a date that a spreadsheet cannot hold exactly. */
    private boolean writeAsItsType(int place, String selected) {
        ExportColumn column = columns.get(place);
        return switch (column.form()) {
            case BOOLEAN -> {
                sheet.value(line, place, selected.equals("true"));
                yield true;
            }
            case NUMBER ->
                Character.isDigit(selected.charAt(selected.length() - 1))
                        && writeNumber(place, new BigDecimal(selected));
            case DATE -> STORED_DATE.matcher(selected).matches() && writeDate(place, selected);
            default -> false;
        };
    }

    private boolean writeNumber(int place, BigDecimal number) {
        boolean exact = number.stripTrailingZeros().precision() <= NumberTally.SHOWN_DIGITS.getPrecision();
        if (exact) {
            sheet.value(line, place, number);
        }
        return exact;
    }

    /** On the field's own clock, since a spreadsheet has no time zones. */
    private boolean writeDate(int place, String stored) {
        boolean timed = stored.endsWith("+00");
        LocalDateTime local = timed
                ? LocalDateTime.ofInstant(
                        Instant.parse(IsoDates.formatInstant(stored)),
                        DateOptions.zoneId(columns.get(place).field()))
                : LocalDate.parse(stored).atStartOfDay();
        if (local.isBefore(FIRST_DAY)) {
            return false;
        }
        sheet.value(
                line,
                place,
                Duration.between(DAY_ZERO, local).toMillis()
                        / (double) Duration.ofDays(1).toMillis());
        sheet.style(line, place)
                .format(timed ? "yyyy-mm-dd hh:mm:ss" : "yyyy-mm-dd")
                .set();
        return true;
    }

    private void writeText(int place, String text, Row row) {
        if (text.length() > LONGEST_TEXT) {
            throw ErrorCode.ERROR_BAD_REQUEST.because("\"" + columns.get(place).name() + "\" in row " + row.getString(0)
                    + " has more than the " + LONGEST_TEXT
                    + " characters that a workbook's cell holds. Export as CSV or JSON, or without that field.");
        }
        if (!text.isEmpty()) {
            sheet.inlineString(line, place, XlsxCells.escape(text));
        }
    }
}
