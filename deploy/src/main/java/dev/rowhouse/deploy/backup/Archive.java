package dev.rowhouse.deploy.backup;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import dev.rowhouse.deploy.error.LaunchException;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/**
 * The layout of a backup: a ZIP file that is written and read in one pass. After the manifest come the users' tables,
 * then Rowhouse's own, then the values of its sequences, then the {@link FileEntries}. A table is a line of JSON
 * followed by its rows, as the text that {@code COPY} gives.
 */
final class Archive {
    static final String MANIFEST = "manifest.json";
    static final String USER_TABLES = "data/";
    static final String OWN_TABLES = "system/";
    static final String SEQUENCES = "sequences.json";
    static final String FILES = "files";

    private static final ObjectMapper JSON = new ObjectMapper()
            .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    private static final int LONGEST_HEADER = 16 << 20;

    private Archive() {}

    record Sequences(Map<String, Long> lastValues) {}

    static void begin(ZipOutputStream zip, String name, Object header) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        line(zip, header);
    }

    static void line(OutputStream entry, Object header) throws IOException {
        entry.write(JSON.writeValueAsBytes(header));
        entry.write('\n');
    }

    /** Reads an entry's first line, and leaves the stream at its rows. */
    static <T> T header(InputStream entry, Class<T> type) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int next = entry.read(); next != '\n'; next = entry.read()) {
            if (next < 0 || line.size() > LONGEST_HEADER) {
                throw new ZipException("an entry has no header");
            }
            line.write(next);
        }
        return JSON.readValue(line.toByteArray(), type);
    }

    static ZipInputStream open(Path file) throws IOException {
        return new ZipInputStream(new BufferedInputStream(Files.newInputStream(file), 1 << 16));
    }

    /** Reads the whole file, so that every checksum is checked before anything is changed. */
    static BackupManifest verify(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new LaunchException(file + " does not exist, or is not a file.");
        }
        try (ZipInputStream zip = open(file)) {
            BackupManifest manifest = manifest(zip, file);
            long userTables = 0;
            String last = "";
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                last = entry.getName();
                userTables += last.startsWith(USER_TABLES) ? 1 : 0;
            }
            if (!last.equals(FILES) || userTables != manifest.userTables()) {
                throw new ZipException("a part is missing");
            }
            return manifest;
        } catch (ZipException | EOFException | JacksonException | IllegalArgumentException damage) {
            throw new LaunchException(
                    file + " is damaged or cut short (" + damage.getMessage() + "). Nothing was changed.", damage);
        }
    }

    private static BackupManifest manifest(ZipInputStream zip, Path file) throws IOException {
        ZipEntry first = zip.getNextEntry();
        BackupManifest manifest =
                first != null && first.getName().equals(MANIFEST) ? header(zip, BackupManifest.class) : null;
        if (manifest == null || manifest.format() < BackupManifest.FORMAT) {
            throw new LaunchException(file + " is not a Rowhouse backup. Nothing was changed.");
        }
        if (manifest.format() > BackupManifest.FORMAT) {
            throw new LaunchException(file + " was made by a later release of Rowhouse. Upgrade this one first.");
        }
        return manifest;
    }
}
