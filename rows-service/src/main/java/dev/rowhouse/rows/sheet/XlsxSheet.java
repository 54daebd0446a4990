package dev.rowhouse.rows.sheet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** @param mebibytes the size of the workbook's largest part that is held in memory */
record XlsxSheet(Path file, String name, List<String> sheets, int mebibytes) implements Sheet {
    /** All workbooks that are open together hold no more than the largest may. */
    private static final Semaphore MEMORY = new Semaphore(SheetLimits.PART_MEBIBYTES, true);

    private static final long MAX_WAIT_SECONDS = 45;

    static XlsxSheet of(Path file, ReadOptions options, List<String> warnings) throws IOException {
        int mebibytes = XlsxCheck.check(file);
        List<String> sheets;
        List<String> visible;
        try (ReadableWorkbook workbook = workbook(file)) {
            sheets = workbook.getSheets().map(sheet -> sheet.getName()).toList();
            visible = workbook.getSheets()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .map(sheet -> sheet.getName())
                    .toList();
        }
        if (options.sheet() != null) {
            return new XlsxSheet(file, Sheet.named(options.sheet(), sheets), sheets, mebibytes);
        }
        XlsxSheet chosen = likeliest(visible.stream()
                .map(name -> new XlsxSheet(file, name, sheets, mebibytes))
                .toList());
        if (sheets.size() > 1) {
            warnings.add(Sheet.chosenAmong(chosen.name(), sheets));
        }
        return chosen;
    }

    @Override
    public Found found() {
        return new Found("xlsx", null, null, name, sheets);
    }

    @Override
    public Lines open() throws IOException {
        ReadableWorkbook workbook = workbook(file);
        try {
            Iterator<Row> rows =
                    workbook.findSheet(name).orElseThrow().openStream().iterator();
            if (MEMORY.tryAcquire(mebibytes, MAX_WAIT_SECONDS, TimeUnit.SECONDS)) {
                return new Pass(workbook, rows, mebibytes);
            }
        } catch (IOException | RuntimeException malformed) {
            workbook.close();
            throw damaged();
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
        workbook.close();
        throw ErrorCode.ERROR_SERVICE_UNAVAILABLE.because(
                "Too many large workbooks are being read at once. Try again shortly.");
    }

    static RowhouseException damaged() {
        return Sheet.unreadable("This is not an XLSX workbook that can be read. Save it again as .xlsx, or as CSV.");
    }

    /** The first that holds a table, as a cover sheet does not; or else the first that holds anything. */
    private static XlsxSheet likeliest(List<XlsxSheet> candidates) throws IOException {
        XlsxSheet fallback = null;
        for (XlsxSheet candidate : candidates) {
            List<Line> head = Header.head(candidate);
            if (head.stream().filter(line -> line.filled() > 1).count() > 1) {
                return candidate;
            }
            fallback = fallback == null && !head.isEmpty() ? candidate : fallback;
        }
        return Optional.ofNullable(fallback).orElseThrow(Header::noRows);
    }

    private static ReadableWorkbook workbook(Path file) {
        try {
            return new ReadableWorkbook(file.toFile(), new ReadingOptions(true, false));
        } catch (IOException | RuntimeException malformed) {
            throw damaged();
        }
    }

    private static final class Pass implements Lines {
        private final ReadableWorkbook workbook;
        private final Iterator<Row> rows;
        private final int mebibytes;
        private final XlsxCells cells = new XlsxCells();
        private long number;

        Pass(ReadableWorkbook workbook, Iterator<Row> rows, int mebibytes) {
            this.workbook = workbook;
            this.rows = rows;
            this.mebibytes = mebibytes;
        }

        @Override
        public @Nullable Line next() {
            Line line;
            try {
                line = rows.hasNext() ? line(rows.next()) : null;
            } catch (RuntimeException malformed) {
                throw damaged();
            }
            if (line != null && line.size() > SheetLimits.ROW_LENGTH) {
                throw SheetLimits.rowTooLong(number - 1);
            }
            return line;
        }

        @Override
        public void close() throws IOException {
            MEMORY.release(mebibytes);
            workbook.close();
        }

        private Line line(Row row) {
            number = Math.max(number + 1, row.getRowNum());
            List<JsonNode> values = new ArrayList<>(row.getCellCount());
            row.forEach(cell -> values.add(cell == null ? NullNode.instance : cells.read(cell)));
            return new Line(number, values);
        }
    }
}
