package dev.rowhouse.rows.file.location;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Blanks the metadata of HEIC, AVIF, JPEG XL, MP4 and QuickTime, which are trees of boxes. */
final class Boxes {
    private static final Set<String> CONTENT =
            Set.of("ftyp", "styp", "mdat", "moof", "mfra", "sidx", "JXL ", "jxll", "jxli", "jxlc", "jxlp");
    private static final Set<String> FILM_METADATA = Set.of("udta", "meta", "uuid", "free", "skip");
    private static final Set<String> ITEM_METADATA = Set.of("Exif", "mime", "uri ");
    private static final int MOST_BOXES = 100_000;

    private final FileBytes file;
    private final Redaction redaction;
    private int count;

    Boxes(FileBytes file, Redaction redaction) {
        this.file = file;
        this.redaction = redaction;
    }

    private record Box(String type, long start, long data, long end) {}

    void redact() throws IOException {
        List<Box> boxes = leading(0, file.size());
        for (Box box : boxes) {
            if (box.type().equals("moov")) {
                redactFilm(box);
            } else if (box.type().equals("meta")) {
                redactItems(box);
            } else if (!CONTENT.contains(box.type())) {
                free(box);
            }
        }
        long end = endOf(boxes, 0);
        String cutOff = file.text(end + 4, 4);
        UnreadableMetadataException.throwIf(cutOff.equals("meta"));
        if (!cutOff.equals("mdat")) {
            redaction.blank(end, file.size() - end);
        }
    }

    private void redactFilm(Box film) throws IOException {
        List<Box> boxes = within(film.data(), film.end());
        for (Box box : List.copyOf(boxes)) {
            if (box.type().equals("trak")) {
                boxes.addAll(within(box.data(), box.end()));
            }
        }
        for (Box box : boxes) {
            if (FILM_METADATA.contains(box.type())) {
                free(box);
            }
        }
    }

    /** A photo's Exif and XMP are items. One box says what each item is, and another where. */
    private void redactItems(Box meta) throws IOException {
        Map<String, Box> boxes = new HashMap<>();
        leading(meta.data() + 4, meta.end()).forEach(box -> boxes.put(box.type(), box));
        Box kinds = boxes.get("iinf");
        Box places = boxes.get("iloc");
        if (kinds == null || places == null) {
            free(meta);
            return;
        }
        Map<Long, String> metadata = metadataItems(kinds);
        Box inline = boxes.get("idat");
        for (ItemExtents.Extent extent : new ItemExtents(file, places.data(), places.end())
                .of(metadata.keySet(), inline == null ? -1 : inline.data())) {
            if ("Exif".equals(metadata.get(extent.item()))) {
                redaction.reduceExif(file, extent.start(), extent.length());
            } else {
                redaction.blankText(extent.start(), extent.length());
            }
        }
    }

    /** Their types, by their ids. */
    private Map<Long, String> metadataItems(Box kinds) throws IOException {
        Map<Long, String> items = new HashMap<>();
        for (Box entry : within(kinds.data() + (file.at(kinds.data()) == 0 ? 6 : 8), kinds.end())) {
            int version = file.at(entry.data());
            int idBytes = version < 3 ? 2 : 4;
            String type = version < 2 ? "mime" : file.text(entry.data() + 6 + idBytes, 4);
            if (ITEM_METADATA.contains(type)) {
                items.put(file.number(entry.data() + 4, idBytes), type);
            }
        }
        return items;
    }

    private void free(Box box) throws IOException {
        redaction.put(box.start() + 4, "free".getBytes(ISO_8859_1));
        redaction.blank(box.data(), box.end() - box.data());
    }

    /** QuickTime may end a list with four zeros. */
    private List<Box> within(long start, long end) throws IOException {
        List<Box> boxes = leading(start, end);
        UnreadableMetadataException.throwIf(end - endOf(boxes, start) >= 8);
        return boxes;
    }

    /** Up to the first that does not fit. */
    private List<Box> leading(long start, long end) throws IOException {
        List<Box> boxes = new ArrayList<>();
        for (long at = start; at + 8 <= end; at = endOf(boxes, start)) {
            long stated = file.number(at, 4);
            int header = stated == 1 ? 16 : 8;
            long length = stated == 1 ? file.number(at + 8, 8) : (stated == 0 ? end - at : stated);
            if (length < header || length > end - at) {
                break;
            }
            UnreadableMetadataException.throwIf(++count > MOST_BOXES);
            boxes.add(new Box(file.text(at + 4, 4), at, at + header, at + length));
        }
        return boxes;
    }

    private static long endOf(List<Box> boxes, long start) {
        return boxes.isEmpty() ? start : boxes.get(boxes.size() - 1).end();
    }
}
