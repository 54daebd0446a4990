package dev.rowhouse.schema.archive;

import dev.rowhouse.model.error.RowhouseException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** The bytes of a ZIP entry, held to its announced size and checksums. {@code ZipFile} itself checks neither. */
final class VerifiedStream extends BlockStream {
    private final InputStream content;
    private final ZipEntry entry;
    private final @Nullable String sha256;
    private final CRC32 crc = new CRC32();
    private final MessageDigest digest;
    private long count;
    private boolean ended;

    VerifiedStream(InputStream content, ZipEntry entry, @Nullable String sha256) {
        this.content = content;
        this.entry = entry;
        this.sha256 = sha256;
        try {
            this.digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int read;
        try {
            read = content.read(bytes, offset, length);
        } catch (ZipException | EOFException e) {
            throw damaged();
        }
        if (read < 0) {
            verify();
            return read;
        }
        count += read;
        if (count > entry.getSize()) {
            throw damaged();
        }
        crc.update(bytes, offset, read);
        if (sha256 != null) {
            digest.update(bytes, offset, read);
        }
        return read;
    }

    @Override
    public void close() throws IOException {
        content.close();
    }

    private void verify() {
        if (crc.getValue() != entry.getCrc()) {
            throw damaged();
        }
        if (!ended && sha256 != null && !sha256.equalsIgnoreCase(HexFormat.of().formatHex(digest.digest()))) {
            throw ExportFormat.invalid(ExportFormat.quote(entry.getName())
                    + " does not match its checksum in the manifest, so it was changed after the export.");
        }
        ended = true;
    }

    private RowhouseException damaged() {
        return ExportFormat.invalid(
                ExportFormat.quote(entry.getName()) + " is damaged in the ZIP file. Export it again.");
    }
}
