package dev.rowhouse.files.image;

import com.twelvemonkeys.imageio.metadata.jpeg.JPEG;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEGSegment;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEGSegmentUtil;
import java.awt.geom.AffineTransform;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/**
 * What a JPEG says of itself that its decoder does not act on.
 *
 * @param orientation Exif's number for how the camera was held, from 1 to 8
 */
record JpegHeader(int orientation, boolean progressive) {
    static final JpegHeader PLAIN = new JpegHeader(1, false);

    static JpegHeader of(File file) throws IOException {
        try (ImageInputStream input = new FileImageInputStream(file)) {
            List<JPEGSegment> segments = JPEGSegmentUtil.readSegments(input, JPEGSegmentUtil.ALL_SEGMENTS);
            int orientation = segments.stream()
                    .filter(segment -> segment.marker() == JPEG.APP1 && "Exif".equals(segment.identifier()))
                    .findFirst()
                    .map(JpegHeader::orientationIn)
                    .orElse(1);
            return new JpegHeader(orientation, segments.stream().anyMatch(segment -> segment.marker() == JPEG.SOF2));
        }
    }

    boolean isOnItsSide() {
        return orientation >= 5 && orientation <= 8;
    }

    /** What turns the stored pixels the right way up. */
    AffineTransform upright(int width, int height) {
        return switch (orientation) {
            case 2 -> new AffineTransform(-1, 0, 0, 1, width, 0);
            case 3 -> new AffineTransform(-1, 0, 0, -1, width, height);
            case 4 -> new AffineTransform(1, 0, 0, -1, 0, height);
            case 5 -> new AffineTransform(0, 1, 1, 0, 0, 0);
            case 6 -> new AffineTransform(0, 1, -1, 0, height, 0);
            case 7 -> new AffineTransform(0, -1, -1, 0, height, width);
            case 8 -> new AffineTransform(0, -1, 1, 0, 0, width);
            default -> new AffineTransform();
        };
    }

    private static int orientationIn(JPEGSegment exif) {
        try (InputStream data = exif.data()) {
            data.skipNBytes(1); // The identifier is padded.
            return ExifOrientation.in(data.readAllBytes());
        } catch (IOException | RuntimeException broken) {
            return 1;
        }
    }
}
