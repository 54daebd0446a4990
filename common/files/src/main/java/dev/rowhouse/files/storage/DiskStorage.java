package dev.rowhouse.files.storage;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** Files in a directory, which all services that handle files must share. */
record DiskStorage(Path root) implements Storage {
    @Override
    public void put(String path, Path source) throws IOException {
        Path target = root.resolve(path);
        Path folder = Files.createDirectories(requireNonNull(target.getParent()));
        flush(source);
        try {
            Files.createLink(target, source);
        } catch (FileSystemException | UnsupportedOperationException cannotLink) {
            copy(source, target, folder);
        }
        flush(folder);
    }

    @Override
    public OptionalLong size(String path) throws IOException {
        try {
            return OptionalLong.of(Files.size(root.resolve(path)));
        } catch (NoSuchFileException gone) {
            return OptionalLong.empty();
        }
    }

    @Override
    public InputStream open(String path, long offset) throws IOException {
        return Channels.newInputStream(FileChannel.open(root.resolve(path)).position(offset));
    }

    @Override
    public void delete(String path) throws IOException {
        Files.deleteIfExists(root.resolve(path));
    }

    @Override
    public List<String> list(String folder, int most) throws IOException {
        try (Stream<Path> files = Files.list(root.resolve(folder))) {
            return files.map(file -> file.getFileName().toString())
                    .sorted()
                    .limit(most)
                    .toList();
        } catch (NoSuchFileException empty) {
            return List.of();
        }
    }

    @Override
    public Optional<Path> local(String path) {
        return Optional.of(root.resolve(path)).filter(Files::exists);
    }

    private static void copy(Path source, Path target, Path folder) throws IOException {
        Path part = folder.resolve(target.getFileName() + ".part");
        try {
            Files.copy(source, part, StandardCopyOption.REPLACE_EXISTING);
            flush(part);
            Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(part);
        }
    }

    private static void flush(Path path) throws IOException {
        try (FileChannel channel = FileChannel.open(path)) {
            channel.force(true);
        }
    }
}
