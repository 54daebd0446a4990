package dev.rowhouse.rows.sheet;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file of text, and its encoding. A byte that the encoding does not have is an error, never a replacement character. */
record TextFile(Path path, Charset charset) {
    private static final int HEAD_LENGTH = 256 << 10;
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    static TextFile of(Path path, @Nullable Charset given, List<String> warnings) throws IOException {
        TextFile file = new TextFile(path, given == null ? Encodings.detect(path, warnings) : given);
        if (!file.decodes()) {
            throw Sheet.unreadable("Line " + file.firstBadLine() + " is not valid " + file.charset.name()
                    + ". Name the file's encoding in the option encoding, or save it as UTF-8.");
        }
        return file;
    }

    /** Starts after the byte order mark, if there is one. */
    Reader open() throws IOException {
        BufferedReader text = Files.newBufferedReader(path, charset);
        text.mark(1);
        if (text.read() != BYTE_ORDER_MARK) {
            text.reset();
        }
        return text;
    }

    /** Enough of the start to tell the format by. */
    String head() throws IOException {
        try (Reader text = open()) {
            char[] head = new char[HEAD_LENGTH];
            return new String(head, 0, Math.max(0, text.read(head)));
        }
    }

    boolean decodes() throws IOException {
        try (Reader text = Files.newBufferedReader(path, charset)) {
            text.transferTo(java.io.Writer.nullWriter());
            return true;
        } catch (CharacterCodingException invalid) {
            return false;
        }
    }

    private long firstBadLine() throws IOException {
        try (Reader lenient = new BufferedReader(new InputStreamReader(Files.newInputStream(path), charset))) {
            long line = 1;
            for (int next = lenient.read(); next >= 0 && next != '\uFFFD'; next = lenient.read()) {
                line += next == '\n' ? 1 : 0;
            }
            return line;
        }
    }
}
