package dev.rowhouse.rows.sheet;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.rowhouse.model.error.RowhouseException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;

/** Tells a text file's encoding, or refuses to guess. */
final class Encodings {
    private static final int CHUNK_BYTES = 16 << 10;
    private static final int SAMPLE_BYTES = 256 << 10;

    /** Fewer bytes outside ASCII than this say too little about any script but Latin. */
    private static final int ENOUGH_BYTES = 24;

    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Charset CENTRAL = Charset.forName("windows-1250");

    /** What Windows writes under these names is a superset of each. */
    private static final Map<String, String> WIDER =
            Map.of("SHIFT_JIS", "windows-31j", "EUC-KR", "x-windows-949", "MACCYRILLIC", "x-MacCyrillic");

    /** Text in Latin letters has its accents one or two at a time, among plain letters. Other scripts, misread, do not. */
    private static final Pattern NOT_LATIN = Pattern.compile(
            "[\\P{ASCII}&&[^\u00a0]]{3,}|(?<![\\w\u00a0])[\\P{ASCII}&&[^\u00a0]]{2}(?![\\w\u00a0])|[ƒ\uFFFD]");

    private static final Pattern SIGN_IN_WORD = Pattern.compile(
            "(?<=\\p{L})[\\P{ASCII}&&[^\\p{L}’´–—·\u00a0]](?=\\p{L})|(?<!\\w)£(?=\\p{L})|(?<=\\p{L})[¹³](?!\\d)(?<![m]³)|\uFFFD");

    private Encodings() {}

    static Charset detect(Path file, List<String> warnings) throws IOException {
        Optional<Charset> wide = sixteenBits(file);
        if (wide.isPresent()) {
            return wide.get();
        }
        if (new TextFile(file, UTF_8).decodes()) {
            return UTF_8;
        }
        byte[] sample = sample(file);
        if (isMostlyUtf8(sample)) {
            return UTF_8; // The refusal then names the damaged line.
        }
        Charset guess = latin(sample).or(() -> otherScript(sample)).orElseThrow(() -> unknown(sample));
        warnings.add("The file is not UTF-8, and was read as " + guess.name() + ": \"" + example(sample, guess)
                + "\". If that looks wrong, set the option encoding.");
        return guess;
    }

    /** By its byte order mark, or by the zero in every other byte. */
    private static Optional<Charset> sixteenBits(Path file) throws IOException {
        byte[] start;
        try (InputStream content = Files.newInputStream(file)) {
            start = content.readNBytes(200);
        }
        String mark = HexFormat.of().formatHex(start, 0, Math.min(2, start.length));
        int[] zeros = new int[2];
        for (int i = 0; i < start.length; i++) {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        }
        int many = Math.max(1, start.length / 8);
        if (mark.equals("fffe") || (zeros[1] > many && zeros[0] < zeros[1] / 4 + 1)) {
            return Optional.of(UTF_16LE);
        }
        return mark.equals("feff") || (zeros[0] > many && zeros[1] < zeros[0] / 4 + 1)
                ? Optional.of(UTF_16BE)
                : Optional.empty();
    }

    /** The first stretches of the file that are not all ASCII. */
    private static byte[] sample(Path file) throws IOException {
        ByteArrayOutputStream sample = new ByteArrayOutputStream();
        try (InputStream content = Files.newInputStream(file)) {
            byte[] chunk = content.readNBytes(CHUNK_BYTES);
            while (chunk.length > 0 && sample.size() < SAMPLE_BYTES) {
                sample.writeBytes(highBytes(chunk) > 0 ? chunk : new byte[0]);
                chunk = content.readNBytes(CHUNK_BYTES);
            }
        }
        return sample.toByteArray();
    }

    private static boolean isMostlyUtf8(byte[] sample) {
        String text = new String(sample, UTF_8);
        long bad = text.chars().filter(next -> next == '\uFFFD').count();
        return text.chars().filter(next -> next > 127).count() - bad >= 2 * bad;
    }

    private static Optional<Charset> latin(byte[] sample) {
        Charset better =
                matched(SIGN_IN_WORD, sample, CENTRAL) < matched(SIGN_IN_WORD, sample, WESTERN) ? CENTRAL : WESTERN;
        return Optional.of(better).filter(charset -> matched(NOT_LATIN, sample, charset) * 5L <= highBytes(sample));
    }

    private static Optional<Charset> otherScript(byte[] sample) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(sample);
        detector.dataEnd();
        return Optional.ofNullable(detector.getDetectedCharset())
                .filter(name -> highBytes(sample) >= ENOUGH_BYTES && !name.equals("WINDOWS-1252"))
                .map(name -> WIDER.getOrDefault(name, name))
                .filter(Charset::isSupported)
                .map(Charset::forName);
    }

    private static RowhouseException unknown(byte[] sample) {
        String readings = Stream.of("gb18030", "shift_jis", "euc-kr", "big5", "windows-1251", "windows-1252")
                .map(name -> name + " gives \"" + example(sample, Charset.forName(name)) + "\"")
                .filter(reading -> reading.indexOf('\uFFFD') < 0)
                .map(reading -> "; " + reading)
                .collect(joining());
        return Sheet.unreadable("The file is not UTF-8, and its encoding cannot be told. Name it in the option encoding"
                + readings + ".");
    }

    private static String example(byte[] sample, Charset charset) {
        Matcher word =
                Pattern.compile("\\w{0,12}\\P{ASCII}[\\w\\P{ASCII}]{0,12}").matcher(new String(sample, charset));
        return word.find() ? word.group() : "";
    }

    private static int matched(Pattern pattern, byte[] sample, Charset charset) {
        return pattern.matcher(new String(sample, charset))
                .results()
                .mapToInt(found -> found.end() - found.start())
                .sum();
    }

    private static long highBytes(byte[] bytes) {
        return IntStream.range(0, bytes.length).filter(i -> bytes[i] < 0).count();
    }
}
