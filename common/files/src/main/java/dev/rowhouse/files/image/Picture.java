package dev.rowhouse.files.image;

import dev.rowhouse.model.file.Thumbnail;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;

/**
 * What decoding an image gave. Its width and height are as it is shown, which for a photo may be on its side.
 *
 * @param thumbnails none if it could not be decoded, or has too many pixels
 */
public record Picture(int width, int height, Map<Thumbnail, byte[]> thumbnails) {
    static final Picture UNREADABLE = new Picture(0, 0, Map.of());

    static Picture readFrom(DataInputStream in) throws IOException {
        Picture picture = new Picture(in.readInt(), in.readInt(), new EnumMap<>(Thumbnail.class));
        for (int left = in.readInt(); left > 0; left--) {
            Thumbnail size = Thumbnail.valueOf(in.readUTF());
            byte[] bytes = new byte[in.readInt()];
            in.readFully(bytes);
            picture.thumbnails.put(size, bytes);
        }
        return picture;
    }

    long pixels() {
        return (long) width * height;
    }

    void writeTo(DataOutputStream out) throws IOException {
        out.writeInt(width);
        out.writeInt(height);
        out.writeInt(thumbnails.size());
        for (Map.Entry<Thumbnail, byte[]> thumbnail : thumbnails.entrySet()) {
            out.writeUTF(thumbnail.getKey().name());
            out.writeInt(thumbnail.getValue().length);
            out.write(thumbnail.getValue());
        }
        out.flush();
    }
}
