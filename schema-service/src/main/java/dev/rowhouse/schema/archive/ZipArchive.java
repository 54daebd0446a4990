package dev.rowhouse.schema.archive;

import dev.rowhouse.model.error.RowhouseException;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A ZIP file within the limits. Entries are only ever read by name: no name in it becomes a path on disk. */
final class ZipArchive implements Closeable {
    /** Any file may unpack to this much. Beyond it, to so many times its own size: real exports stay below 100. */
    private static final long ALWAYS_UNPACKED = 256 << 20;

    private static final int GROWTH = 400;

    /** Opening a ZIP reads its whole directory into memory. */
    private static final int DIRECTORY_BYTES = ExportFormat.ENTRIES * 300;

    private static final int END_RECORD = 0x06054b50;
    private static final int END_RECORD_BYTES = 22;
    private static final int ZIP64_LOCATOR = 0x07064b50;
    private static final int ZIP64_LOCATOR_BYTES = 20;
    private static final int LONGEST_COMMENT = 0xffff;
    private static final Pattern LEAVES_FOLDER = Pattern.compile("^[/\\\\]|^[A-Za-z]:|(^|[/\\\\])\\.\\.([/\\\\]|$)");

    private final ZipFile zip;

    private ZipArchive(ZipFile zip) {
        this.zip = zip;
    }

    static ZipArchive open(Path file, long mostUnpacked) throws IOException {
        ZipArchive archive;
        try {
            checkDirectory(file);
            archive = new ZipArchive(new ZipFile(file.toFile()));
        } catch (ZipException | EOFException e) {
            throw ExportFormat.invalid("The ZIP file is damaged, cut short or encrypted. Export it again.");
        }
        try {
            archive.checkEntries(Math.min(mostUnpacked, Math.max(ALWAYS_UNPACKED, GROWTH * Files.size(file))));
            return archive;
        } catch (RuntimeException e) {
            archive.close();
            throw e instanceof IllegalArgumentException
                    ? ExportFormat.invalid("The ZIP file has unreadable names.")
                    : e;
        }
    }

    /** Without folders, and what an operating system adds when someone packs one. */
    List<String> names() {
        return zip.stream()
                .filter(entry -> !entry.isDirectory())
                .map(ZipEntry::getName)
                .filter(name -> !name.startsWith("__MACOSX/") && !name.endsWith(".DS_Store"))
                .distinct()
                .toList();
    }

    long size(String name) {
        return entry(name).getSize();
    }

    /** Fails rather than give more than the directory announced, or end on other bytes than were packed. */
    InputStream read(String name, @Nullable String sha256) throws IOException {
        ZipEntry entry = entry(name);
        return new VerifiedStream(zip.getInputStream(entry), entry, sha256);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private ZipEntry entry(String name) {
        return Optional.ofNullable(zip.getEntry(name))
                .orElseThrow(() -> ExportFormat.invalid(
                        "The ZIP file lacks " + ExportFormat.quote(name) + ", which its manifest names."));
    }

    private void checkEntries(long mostUnpacked) {
        if (zip.size() > ExportFormat.ENTRIES) {
            throw tooManyEntries();
        }
        long left = mostUnpacked;
        for (Iterator<? extends ZipEntry> entries = zip.entries().asIterator(); entries.hasNext(); ) {
            ZipEntry entry = entries.next();
            if (LEAVES_FOLDER.matcher(entry.getName()).find()) {
                throw ExportFormat.invalid(
                        "The path " + ExportFormat.quote(entry.getName()) + " leads out of the ZIP file's folder.");
            }
            if (entry.getSize() < 0 || entry.getSize() > left) {
                throw ExportFormat.tooLarge("A ZIP file of this size may unpack to " + (mostUnpacked >> 20)
                        + " MiB at most. Export fewer databases at a time.");
            }
            left -= entry.getSize();
        }
    }

    /** Looks at whatever could pass for the end record, which gives the directory's size. */
    private static void checkDirectory(Path path) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
            int length = (int) Math.min(file.length(), 2 * LONGEST_COMMENT);
            ByteBuffer tail = bytesAt(file, file.length() - length, length);
            for (int at = length - END_RECORD_BYTES; at >= 0; at--) {
                if (tail.getInt(at) != END_RECORD) {
                    continue;
                }
                long bytes = Integer.toUnsignedLong(tail.getInt(at + 12));
                if (bytes > DIRECTORY_BYTES && bytes < file.length()) {
                    throw tooManyEntries();
                }
                int locator = at - ZIP64_LOCATOR_BYTES;
                if (locator >= 0 && tail.getInt(locator) == ZIP64_LOCATOR) {
                    ByteBuffer end = bytesAt(file, Math.max(0, Math.min(file.length(), tail.getLong(locator + 8))), 48);
                    if (Long.compareUnsigned(end.getLong(32), ExportFormat.ENTRIES) > 0
                            || Long.compareUnsigned(end.getLong(40), DIRECTORY_BYTES) > 0) {
                        throw tooManyEntries();
                    }
                }
            }
        }
    }

    private static ByteBuffer bytesAt(RandomAccessFile file, long position, int length) throws IOException {
        byte[] bytes = new byte[length];
        file.seek(position);
        file.readFully(bytes);
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    static RowhouseException tooManyEntries() {
        return ExportFormat.tooLarge(
                "A ZIP file may hold " + ExportFormat.ENTRIES + " files at most. Export fewer databases at a time.");
    }
}
