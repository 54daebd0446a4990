package dev.rowhouse.rows.file.location;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import dev.rowhouse.files.image.ImageType;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Blanks the location in a TIFF or a DNG, whose directories also describe the picture and so must stay. */
final class TiffDirectories {
    private static final int MAKER_NOTE = 37500;
    private static final int DNG_PRIVATE_DATA = 50740;
    private static final Set<Integer> METADATA =
            Set.of(TIFF.TAG_XMP, TIFF.TAG_IPTC, TIFF.TAG_PHOTOSHOP, MAKER_NOTE, DNG_PRIVATE_DATA);

    /** The tag that says where a preview starts, and the one that says how long it is. */
    private static final Map<Integer, Integer> PREVIEWS = Map.of(
            TIFF.TAG_STRIP_OFFSETS, TIFF.TAG_STRIP_BYTE_COUNTS,
            TIFF.TAG_JPEG_INTERCHANGE_FORMAT, TIFF.TAG_JPEG_INTERCHANGE_FORMAT_LENGTH);

    /** By a value's type. */
    private static final int[] VALUE_BYTES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4};

    private static final int ENTRY_BYTES = 12;
    private static final int MOST_ENTRIES = 100_000;

    private final FileBytes file;
    private final Redaction redaction;
    private final ByteOrder order;
    private final Deque<Long> waiting = new ArrayDeque<>();
    private long entryCount;
    private long previewBytes;

    TiffDirectories(FileBytes file, Redaction redaction) throws IOException {
        this.file = file;
        this.redaction = redaction;
        this.order = file.at(0) == 'M' ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }

    private record Value(int tag, long start, long length) {}

    void redact() throws IOException {
        Set<Long> seen = new HashSet<>(Set.of(0L));
        waiting.add(file.number(4, 4, order));
        while (!waiting.isEmpty()) {
            long directory = waiting.remove();
            if (seen.add(directory)) {
                List<Value> values = valuesIn(directory);
                waiting.add(file.number(directory + 2 + (long) values.size() * ENTRY_BYTES, 4, order));
                for (Value value : values) {
                    redact(value, values);
                }
            }
        }
    }

    private void redact(Value value, List<Value> others) throws IOException {
        if (METADATA.contains(value.tag())) {
            redaction.blank(value.start(), value.length());
        } else if (value.tag() == TIFF.TAG_GPS_IFD) {
            empty(numberIn(value));
        } else if (value.tag() == TIFF.TAG_EXIF_IFD || value.tag() == TIFF.TAG_SUB_IFD) {
            for (long place = 0; place < value.length(); place += 4) {
                count(1);
                waiting.add(file.number(value.start() + place, 4, order));
            }
        } else if (PREVIEWS.containsKey(value.tag()) && value.length() <= 4) {
            Integer lengthTag = PREVIEWS.get(value.tag());
            for (Value length : others) {
                if (Objects.equals(lengthTag, length.tag())) {
                    redactPreview(numberIn(value), numberIn(length));
                }
            }
        }
    }

    private void empty(long directory) throws IOException {
        if (directory == 0) {
            return;
        }
        List<Value> values = valuesIn(directory);
        for (Value value : values) {
            redaction.blank(value.start(), value.length());
        }
        redaction.blank(directory, 2 + (long) values.size() * ENTRY_BYTES);
    }

    /** One that is a JPEG can have Exif of its own. */
    private void redactPreview(long start, long length) throws IOException {
        if (ImageType.of(file.bytes(start, ImageType.SIGNATURE_BYTES)).equals(Optional.of(ImageType.JPEG))) {
            previewBytes += length;
            UnreadableMetadataException.throwIf(previewBytes > 2 * file.size());
            JpegSegments.redact(file, start, Math.min(start + length, file.size()), redaction);
        }
    }

    private List<Value> valuesIn(long directory) throws IOException {
        long entries = file.number(directory, 2, order);
        count(entries + 1);
        List<Value> values = new ArrayList<>();
        for (long entry = directory + 2; values.size() < entries; entry += ENTRY_BYTES) {
            int type = (int) file.number(entry + 2, 2, order);
            long length = file.number(entry + 4, 4, order) * (type < VALUE_BYTES.length ? VALUE_BYTES[type] : 1);
            long start = length <= 4 ? entry + 8 : file.number(entry + 8, 4, order);
            values.add(new Value((int) file.number(entry, 2, order), start, length));
        }
        return values;
    }

    private long numberIn(Value value) throws IOException {
        return file.number(value.start(), (int) Math.min(4, value.length()), order);
    }

    private void count(long more) throws IOException {
        entryCount += more;
        UnreadableMetadataException.throwIf(entryCount > MOST_ENTRIES);
    }
}
