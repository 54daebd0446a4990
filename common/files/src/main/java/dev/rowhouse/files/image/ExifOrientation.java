package dev.rowhouse.files.image;

import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFEntry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFWriter;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Exif's number for how the camera was held, from 1 to 8. */
public final class ExifOrientation {
    private static final int UPRIGHT = 1;

    private ExifOrientation() {}

    /** @param exif from its TIFF header on */
    public static int in(byte[] exif) {
        try (ImageInputStream data = new ByteArrayImageInputStream(exif)) {
            Entry entry = new TIFFReader().read(data).getEntryById(TIFF.TAG_ORIENTATION);
            return entry != null && entry.getValue() instanceof Number number ? number.intValue() : UPRIGHT;
        } catch (IOException | RuntimeException broken) {
            return UPRIGHT;
        }
    }

    /** Exif that says nothing else. */
    public static byte[] alone(int orientation) throws IOException {
        ByteArrayOutputStream exif = new ByteArrayOutputStream();
        try (ImageOutputStream data = new MemoryCacheImageOutputStream(exif)) {
            new TIFFWriter()
                    .write(List.<Entry>of(new TIFFEntry(TIFF.TAG_ORIENTATION, TIFF.TYPE_SHORT, orientation)), data);
        }
        return exif.toByteArray();
    }
}
