package dev.rowhouse.deploy.admin;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Values that no row has yet: those of the field's series of samples that the table does not hold. */
final class UniqueSource implements CellSource {
    private static final int HASHES = 1 << 24;
    private static final Pattern DECIMAL = Pattern.compile("-?\\d+\\.\\d+");

    private final LongFunction<List<JsonNode>> samplesFrom;
    private final Deque<JsonNode> unused = new ArrayDeque<>();

    /** Hashes stand in for the values, so a large table fits in memory. A collision only wastes a sample. */
    private final BitSet taken = new BitSet();

    private long fetched;
    private boolean ended;

    UniqueSource(Stream<JsonNode> cells, LongFunction<List<JsonNode>> samplesFrom) {
        this.samplesFrom = samplesFrom;
        cells.forEach(cell -> taken.set(hash(cell)));
    }

    @Override
    public Optional<?> next() {
        while (unused.isEmpty() && !ended) {
            List<JsonNode> samples = samplesFrom.apply(fetched + 1);
            fetched += samples.size();
            ended = samples.isEmpty();
            samples.stream().filter(sample -> !taken.get(hash(sample))).forEach(unused::add);
        }
        return Optional.ofNullable(unused.poll());
    }

    /** The same for an option and its id, and for a number with any count of zeros at its end. */
    private static int hash(JsonNode cell) {
        String text = (cell.isObject() ? cell.path("id") : cell).asText();
        boolean decimal = cell.isNumber() || DECIMAL.matcher(text).matches();
        return Math.floorMod(
                (decimal ? new BigDecimal(text).stripTrailingZeros().toPlainString() : text).hashCode(), HASHES);
    }
}
