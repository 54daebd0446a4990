package dev.rowhouse.files.image;

import com.twelvemonkeys.image.ResampleOp;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.file.Thumbnail;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** The program that {@link Thumbnailer} runs. It answers each image that is named on its input with a {@link Picture}. */
public final class ThumbnailWorker {
    /** Of a larger image only every so-manyth pixel is decoded. */
    private static final double DECODED_PIXELS = 3e6;

    /** A progressive JPEG is held whole, outside the heap, at up to six bytes a pixel. */
    private static final long PROGRESSIVE_PIXELS = 50_000_000;

    private static final int WIDEST = 1_000;

    private ThumbnailWorker() {}

    public static void main(String[] arguments) throws IOException {
        DataInputStream in = new DataInputStream(System.in);
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(System.out));
        System.setOut(System.err);
        ImageIO.setUseCache(false);
        // A JRE that cannot draw fails here, where that is not taken for a broken image.
        encode(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB), ImageType.JPEG);
        Picture.UNREADABLE.writeTo(out);
        try {
            while (true) {
                shrink(new File(in.readUTF()), ImageType.valueOf(in.readUTF())).writeTo(out);
            }
        } catch (EOFException serviceHasEnded) {
            out.flush();
        }
    }

    static Picture shrink(File file, ImageType type) {
        ImageReader reader = ImageIO.getImageReadersByMIMEType(type.mimeType()).next();
        try (ImageInputStream input = new FileImageInputStream(file)) {
            reader.setInput(input, true, true);
            Picture stored = new Picture(reader.getWidth(0), reader.getHeight(0), Map.of());
            JpegHeader header = type == ImageType.JPEG ? JpegHeader.of(file) : JpegHeader.PLAIN;
            if (stored.pixels() > (header.progressive() ? PROGRESSIVE_PIXELS : Limits.IMAGE_PIXELS)) {
                return stored;
            }
            BufferedImage image = upright(reader.read(0, sparsely(reader, stored)), header, type);
            Map<Thumbnail, byte[]> thumbnails = new EnumMap<>(Thumbnail.class);
            for (Thumbnail size : Thumbnail.values()) {
                thumbnails.put(size, encode(fit(image, size), type));
            }
            return header.isOnItsSide()
                    ? new Picture(stored.height(), stored.width(), thumbnails)
                    : new Picture(stored.width(), stored.height(), thumbnails);
        } catch (IOException | RuntimeException broken) {
            return Picture.UNREADABLE;
        } finally {
            reader.dispose();
        }
    }

    private static ImageReadParam sparsely(ImageReader reader, Picture stored) {
        int step = (int) Math.ceil(Math.sqrt(stored.pixels() / DECODED_PIXELS));
        ImageReadParam settings = reader.getDefaultReadParam();
        settings.setSourceSubsampling(step, step, 0, 0);
        return settings;
    }

    private static BufferedImage upright(BufferedImage image, JpegHeader header, ImageType type) {
        BufferedImage turned = new BufferedImage(
                header.isOnItsSide() ? image.getHeight() : image.getWidth(),
                header.isOnItsSide() ? image.getWidth() : image.getHeight(),
                type == ImageType.JPEG ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_INT_ARGB);
        Graphics2D canvas = turned.createGraphics();
        canvas.drawImage(image, header.upright(image.getWidth(), image.getHeight()), null);
        canvas.dispose();
        return turned;
    }

    /** Scales the largest middle part that has the thumbnail's shape. */
    private static BufferedImage fit(BufferedImage image, Thumbnail size) {
        double shape = (double) image.getWidth() / image.getHeight();
        int width = size.width().orElse(within(shape * size.height(), WIDEST));
        double wanted = (double) width / size.height();
        int partWidth = within(image.getHeight() * wanted, image.getWidth());
        int partHeight = within(image.getWidth() / wanted, image.getHeight());
        BufferedImage part = image.getSubimage(
                (image.getWidth() - partWidth) / 2, (image.getHeight() - partHeight) / 2, partWidth, partHeight);
        // The better filter needs several pixels in each direction.
        int filter = Math.min(partWidth, partHeight) < 8 ? ResampleOp.FILTER_POINT : ResampleOp.FILTER_LANCZOS;
        return new ResampleOp(width, size.height(), filter)
                .filter(part, new BufferedImage(width, size.height(), image.getType()));
    }

    private static int within(double length, int most) {
        return (int) Math.max(1, Math.min(most, Math.round(length)));
    }

    private static byte[] encode(BufferedImage image, ImageType source) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, Thumbnail.typeFor(source.mimeType()).substring("image/".length()), bytes);
        return bytes.toByteArray();
    }
}
