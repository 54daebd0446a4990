package dev.rowhouse.schema.archive;

import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.schema.catalog.FieldNames;
import java.util.function.Supplier;

/** The names and sizes that those who write an export and those who read one agree on. */
public final class ExportFormat {
    public static final String NAME = "rowhouse";

    /** Rises when a reader of the version before would misread a file. New keys alone do not raise it. */
    public static final int VERSION = 1;

    public static final String MANIFEST = "manifest.json";
    public static final String DATABASE = "database";

    public static final int ENTRIES = 100_000;
    public static final int DATABASES = 1_000;

    /** A database's tables, fields, select options and views together. Their ids are held in memory. */
    public static final int ITEMS = 500_000;

    /** Of JSON: one row, and the fields or the views of one table. */
    public static final int PIECE_BYTES = Limits.ROWS_BYTES;

    private ExportFormat() {}

    public static RowhouseException invalid(String sentence) {
        return ErrorCode.ERROR_INVALID_FILE.because(sentence);
    }

    public static RowhouseException tooLarge(String sentence) {
        return ErrorCode.ERROR_FILE_SIZE_TOO_LARGE.because(sentence);
    }

    /** Reads a value that the import cannot do without, and refuses the file if it is unusable. */
    public static <T> T require(String what, Supplier<T> value) {
        try {
            return value.get();
        } catch (InvalidValueException problem) {
            throw invalid(what + " cannot be read. " + problem.sentence());
        }
    }

    /** A name from the file, short enough for a sentence. */
    public static String quote(String name) {
        return '"' + FieldNames.shorten(name, Limits.NAME_LENGTH).replaceAll("[\\p{Cc}\\p{Cs}]", " ") + '"';
    }
}
