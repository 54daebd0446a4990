package dev.rowhouse.rows.file.location;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads the {@code iloc} box of a HEIC or an AVIF, which says where in the file each item is. */
final class ItemExtents {
    private static final int IN_FILE = 0;
    private static final int INLINE = 1;
    private static final int MOST_EXTENTS = 100_000;

    private final FileBytes file;
    private final long end;
    private long at;
    private int count;

    ItemExtents(FileBytes file, long start, long end) {
        this.file = file;
        this.at = start;
        this.end = end;
    }

    record Extent(long item, long start, long length) {}

    /** @param inline where the data of the {@code idat} box starts, or -1 */
    List<Extent> of(Set<Long> items, long inline) throws IOException {
        long version = next(4) >> 24;
        int sizes = (int) next(2);
        int idBytes = version < 2 ? 2 : 4;
        List<Extent> extents = new ArrayList<>();
        for (long left = next(idBytes); left > 0; left--) {
            long item = next(idBytes);
            long method = version == 0 ? IN_FILE : next(2) & 0xF;
            next(2);
            long base = next((sizes >> 4) & 0xF) + (method == INLINE ? inline : 0);
            boolean located = method == IN_FILE || (method == INLINE && inline >= 0);
            for (long more = next(2); more > 0; more--) {
                next(version == 0 ? 0 : sizes & 0xF);
                Extent extent = new Extent(item, base + next(sizes >> 12), next((sizes >> 8) & 0xF));
                UnreadableMetadataException.throwIf(++count > MOST_EXTENTS);
                if (items.contains(item)) {
                    UnreadableMetadataException.throwIf(!located || extent.length() <= 0);
                    extents.add(extent);
                }
            }
        }
        return extents;
    }

    private long next(int length) throws IOException {
        at += length;
        UnreadableMetadataException.throwIf(at > end);
        return file.number(at - length, length);
    }
}
