package dev.rowhouse.deploy.backup;

import dev.rowhouse.deploy.error.LaunchException;
import dev.rowhouse.deploy.postgres.Session;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.input.BoundedInputStream;

/**
 * The uploaded files in a backup. They share one entry of the ZIP, each as a line of JSON followed by its bytes, so that
 * memory does not grow with their number.
 */
final class FileEntries {
    private static final int NAMES_AT_ONCE = 5_000;
    private static final List<String> THUMBNAILS = List.of("tiny", "small", "card_cover");
    private static final Pattern KEY = Pattern.compile("[a-z_]+/\\w[\\w.]*");

    private FileEntries() {}

    record Header(String key, long size) {}

    /** Notes the keys of the files that the session's snapshot has, one a line. */
    static void list(Session session, Path keys) throws IOException, SQLException {
        try (Writer lines = Files.newBufferedWriter(keys)) {
            boolean migrated = session.hasTable("platform.attachment");
            List<Map.Entry<String, Boolean>> page = migrated ? namesAfter("", session) : List.of();
            for (; !page.isEmpty(); page = namesAfter(page.get(page.size() - 1).getKey(), session)) {
                for (Map.Entry<String, Boolean> file : page) {
                    lines.write("attachments/" + file.getKey() + "\n");
                    for (String size : file.getValue() ? THUMBNAILS : List.<String>of()) {
                        lines.write(size + "/" + file.getKey() + "\n");
                    }
                }
            }
        }
    }

    /** @param missing told the key of each file that is not there */
    static void write(Path keys, TenantFiles files, ZipOutputStream zip, Consumer<String> missing) throws IOException {
        try (BufferedReader lines = Files.newBufferedReader(keys)) {
            for (String key = lines.readLine(); key != null; key = lines.readLine()) {
                Optional<TenantFiles.Content> content = files.read(key);
                if (content.isPresent()) {
                    write(key, content.get(), zip);
                } else {
                    missing.accept(key);
                }
            }
        }
    }

    static void restore(Path backup, TenantFiles files) throws IOException {
        try (ZipFile zip = new ZipFile(backup.toFile())) {
            ZipEntry entry = zip.getEntry(Archive.FILES);
            InputStream all = new BufferedInputStream(
                    entry == null ? InputStream.nullInputStream() : zip.getInputStream(entry), 1 << 16);
            while (hasMore(all)) {
                Header file = Archive.header(all, Header.class);
                if (!KEY.matcher(file.key()).matches()) {
                    throw new LaunchException(backup + " names a file outside the tenant's folders.");
                }
                files.write(
                        file.key(),
                        BoundedInputStream.builder()
                                .setInputStream(all)
                                .setMaxCount(file.size())
                                .setPropagateClose(false)
                                .get());
            }
        }
    }

    private static void write(String key, TenantFiles.Content content, OutputStream entry) throws IOException {
        try (InputStream bytes = content.bytes()) {
            Archive.line(entry, new Header(key, content.size()));
            if (bytes.transferTo(entry) != content.size()) {
                throw new EOFException(key + " was cut short.");
            }
        }
    }

    private static List<Map.Entry<String, Boolean>> namesAfter(String name, Session session) throws SQLException {
        return session.list(
                "select name, (details -> 'is_image')::boolean from platform.attachment where state = 'stored' and name > ? order by name limit ?",
                row -> Map.entry(row.getString(1), row.getBoolean(2)),
                name,
                NAMES_AT_ONCE);
    }

    private static boolean hasMore(InputStream entry) throws IOException {
        entry.mark(1);
        boolean more = entry.read() >= 0;
        entry.reset();
        return more;
    }
}
