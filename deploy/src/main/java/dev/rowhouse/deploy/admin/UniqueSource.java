package dev.rowhouse.deploy.admin;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.BitSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Values that no row has yet. Each is made from a serial number, and those that the table holds are passed over. */
final class UniqueSource implements CellSource {
    static final Set<String> TYPES = Set.of(
            "text",
            "long_text",
            "url",
            "email",
            "phone_number",
            "ip_address",
            "number",
            "rating",
            "duration",
            "date",
            "single_select");

    private static final int HASHES = 1 << 24;
    private static final LocalDate FIRST_DAY = LocalDate.of(2020, 1, 1);
    private static final LocalDate LAST_DAY = LocalDate.of(9999, 12, 31);

    private final DescribedField field;
    private final Samples samples;

    /** Hashes stand in for the values, so a large table fits in memory. A collision only wastes a serial number. */
    private final BitSet taken = new BitSet();

    private long serial;

    UniqueSource(DescribedField field, Stream<JsonNode> rows, Samples samples) {
        this.field = field;
        this.samples = samples;
        rows.map(row -> row.path(field.key())).forEach(cell -> taken.set(hash(plain(cell))));
    }

    @Override
    public Optional<?> next() {
        Optional<?> value;
        do {
            value = numbered(++serial);
        } while (value.isPresent() && taken.get(hash(value.get().toString())));
        return value;
    }

    /** Spelled as the API gives it back. Empty once the field has no more values to offer. */
    private Optional<?> numbered(long number) {
        return switch (field.type()) {
            case "url" -> Optional.of(samples.url() + "/" + number);
            case "email" -> Optional.of(samples.email().replace("@", number + "@"));
            case "phone_number" -> Optional.of(samples.phoneNumber() + " x" + number);
            case "ip_address" -> ipAddress(number);
            case "number" -> Optional.of(number);
            case "rating" ->
                Optional.of(number)
                        .filter(stars -> stars <= field.option("max_value").asInt());
            case "duration" -> Optional.of(Duration.ofHours(number).toSeconds());
            case "date" -> date(number);
            case "single_select" ->
                field.idsOf("select_options").stream().skip(number - 1).findFirst();
            default -> text(number);
        };
    }

    private Optional<String> text(long number) {
        return Stream.of(samples.title() + " " + number, Long.toString(number, Character.MAX_RADIX))
                .filter(text -> text.length() <= field.maxLength())
                .findFirst();
    }

    private Optional<String> date(long number) {
        if (field.is("date_include_time")) {
            return Optional.of(FIRST_DAY
                    .atStartOfDay()
                    .plusHours(number)
                    .toInstant(ZoneOffset.UTC)
                    .toString());
        }
        return Optional.of(FIRST_DAY.plusDays(number))
                .filter(day -> !day.isAfter(LAST_DAY))
                .map(LocalDate::toString);
    }

    private Optional<String> ipAddress(long number) {
        return Optional.of(number)
                .filter(host -> host < Samples.HOSTS)
                .map(host -> Samples.ipAddress(field, host.intValue()));
    }

    private String plain(JsonNode cell) {
        boolean decimal = !cell.isNull() && Set.of("number", "duration").contains(field.type());
        return decimal
                ? new BigDecimal(cell.asText()).stripTrailingZeros().toPlainString()
                : (cell.isObject() ? cell.path("id") : cell).asText();
    }

    private static int hash(String value) {
        return Math.floorMod(value.hashCode(), HASHES);
    }
}
