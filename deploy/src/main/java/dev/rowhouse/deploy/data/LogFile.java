package dev.rowhouse.deploy.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.io.input.ReversedLinesFileReader;

/** The output of one process, kept across its restarts. */
public record LogFile(Path path) {
    private static final long ROTATE_AT_BYTES = 32L << 20;

    public ProcessBuilder capture(ProcessBuilder process) {
        return process.redirectInput(new File("/dev/null"))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(path.toFile()));
    }

    public long size() {
        return path.toFile().length();
    }

    public List<String> lastLines(int count) throws IOException {
        if (size() == 0 || count <= 0) {
            return List.of();
        }
        try (var reader = ReversedLinesFileReader.builder()
                .setPath(path)
                .setCharset(UTF_8)
                .get()) {
            List<String> lines = new ArrayList<>(reader.readLines(count));
            Collections.reverse(lines);
            return lines;
        }
    }

    /** Hands over the whole lines written since {@code position}, and returns where to go on from. */
    public long readFrom(long position, Consumer<String> lines) throws IOException {
        long size = size();
        if (size == position || size == 0) {
            return size;
        }
        long start = size < position ? 0 : position;
        try (InputStream in = Files.newInputStream(path)) {
            in.skipNBytes(start);
            byte[] added = in.readAllBytes();
            int end = added.length;
            while (end > 0 && added[end - 1] != '\n') {
                end--;
            }
            new String(added, 0, end, UTF_8).lines().forEach(lines);
            return start + end;
        }
    }

    /** Copies and truncates rather than renames, because the process keeps the file open. */
    public void rotateIfLarge() throws IOException {
        if (size() > ROTATE_AT_BYTES) {
            Files.copy(path, path.resolveSibling(path.getFileName() + ".1"), StandardCopyOption.REPLACE_EXISTING);
            Files.write(path, new byte[0]);
        }
    }
}
