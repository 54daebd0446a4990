package dev.rowhouse.files.storage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** Where files' bytes are kept, each under a path such as {@code tenant/folder/name}. Every method blocks. */
interface Storage {
    /** Once this returns the file is durable; before, it is not seen at all. The source is left as it is. */
    void put(String path, Path source) throws IOException;

    /** Empty if there is no such file. */
    OptionalLong size(String path) throws IOException;

    /** @throws java.nio.file.NoSuchFileException if there is no such file */
    InputStream open(String path, long offset) throws IOException;

    /** Does nothing if there is no such file. */
    void delete(String path) throws IOException;

    /** The names of the folder's first files, in alphabetical order. */
    List<String> list(String folder, int most) throws IOException;

    /** The file itself, if it is on this machine's disk. */
    Optional<Path> local(String path);
}
