package dev.rowhouse.deploy.embedded;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.apache.commons.io.file.PathUtils;

/** Folders that exist either whole or not at all, so that an interrupted first start is harmless. */
final class Folders {
    private Folders() {}

    interface Filler {
        void fill(Path folder) throws IOException;
    }

    static void buildIfMissing(Path folder, Filler filler) throws IOException {
        if (Files.exists(folder)) {
            return;
        }
        Path draft = folder.resolveSibling(folder.getFileName() + ".partial");
        if (Files.exists(draft)) {
            PathUtils.deleteDirectory(draft);
        }
        Files.createDirectory(draft);
        filler.fill(draft);
        Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
    }
}
