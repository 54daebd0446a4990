package dev.rowhouse.rows.export;

import io.vertx.sqlclient.Row;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes a file of one format as its rows arrive. It blocks, so it is for a worker thread. Closing completes the file. */
interface TableExportWriter extends Closeable {
    static TableExportWriter open(Path file, ExportRequest request, String title, List<ExportColumn> columns)
            throws IOException {
        OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16);
        try {
            return switch (request.format()) {
                case CSV -> new CsvExport(out, request, columns);
                case XLSX -> new XlsxExport(out, request, title, columns);
                case JSON -> new JsonExport(out, columns);
            };
        } catch (IOException | RuntimeException failure) {
            out.close();
            throw failure;
        }
    }

    /** @param row has a text or null for each column */
    void write(Row row) throws IOException;

    default int writeAll(List<Row> rows) throws IOException {
        for (Row row : rows) {
            write(row);
        }
        return rows.size();
    }
}
