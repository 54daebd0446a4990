package dev.rowhouse.files.upload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.rowhouse.files.storage.FileNames;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.platform.load.UploadLimit;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import org.jboss.resteasy.reactive.common.headers.HeaderUtil;
import org.jboss.resteasy.reactive.common.util.CaseInsensitiveMap;
import org.jboss.resteasy.reactive.server.core.multipart.MultipartParser;
import org.jspecify.annotations.Nullable;

/** Writes the part {@code file} of a multipart body to disk as it arrives, and keeps the other parts as text. */
final class MultipartReader implements MultipartParser.PartHandler, BodyStream.Sink, AutoCloseable {
    private static final String FILE = "file";

    private final Path path;
    private final FileChannel file;
    private final long mostBytes;
    private final MultipartParser.ParseState parser;
    private final Map<String, String> parts = new HashMap<>();
    private final ByteArrayOutputStream text = new ByteArrayOutputStream();
    private String part = "";
    private @Nullable String fileName;
    private long fileBytes;
    private long bodyBytes;

    MultipartReader(String boundary, Path path, long mostBytes) throws IOException {
        this.path = path;
        this.mostBytes = mostBytes;
        this.parser = MultipartParser.beginParse(this, boundary.getBytes(UTF_8), UTF_8.name());
        this.file = FileChannel.open(path, StandardOpenOption.WRITE);
    }

    @Override
    public void take(byte[] bytes) {
        try {
            parser.parse(ByteBuffer.wrap(bytes));
        } catch (RowhouseException | UncheckedIOException failure) {
            throw failure;
        } catch (IOException | RuntimeException malformed) {
            throw Uploads.noFile();
        }
        bodyBytes += bytes.length;
        if (bodyBytes - fileBytes > UploadLimit.OTHER_BYTES) {
            throw ErrorCode.ERROR_REQUEST_BODY_TOO_LARGE.because("Beside the part \"file\", an upload may have "
                    + (UploadLimit.OTHER_BYTES >> 20) + " MiB at most.");
        }
    }

    @Override
    public void beginPart(CaseInsensitiveMap<String> headers) {
        String disposition = requireNonNullElse(headers.getFirst("Content-Disposition"), "");
        part = requireNonNullElse(HeaderUtil.extractQuotedValueFromHeader(disposition, "name"), "");
        if (part.equals(FILE)) {
            if (fileName != null) {
                throw ErrorCode.ERROR_INVALID_FILE.because("Send one file in each request.");
            }
            fileName = HeaderUtil.extractQuotedValueFromHeaderWithEncoding(disposition, "filename");
            if (fileName == null) {
                throw Uploads.noFile();
            }
        }
    }

    @Override
    public void data(ByteBuffer bytes) {
        if (part.equals(FILE)) {
            append(bytes);
        }
        while (bytes.hasRemaining()) {
            text.write(bytes.get());
        }
    }

    @Override
    public void endPart() {
        if (!part.equals(FILE)) {
            parts.put(part, text.toString(UTF_8));
            text.reset();
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    Upload upload() {
        if (fileName == null || !parser.isComplete()) {
            throw Uploads.noFile();
        }
        // Browsers write a quotation mark this way, and escape nothing else that a name may hold.
        return new Upload(path, FileNames.clean(fileName.replace("%22", "\"")), Map.copyOf(parts));
    }

    private void append(ByteBuffer bytes) {
        fileBytes += bytes.remaining();
        if (fileBytes > mostBytes) {
            throw UploadLimit.exceeded(mostBytes);
        }
        try {
            while (bytes.hasRemaining()) {
                file.write(bytes);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
