package dev.rowhouse.deploy.admin;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Plausible values. Domains, phone numbers and addresses come from ranges that are reserved, so none is anyone's. */
final class Samples {
    static final int MOST_IN_A_LIST = 3;
    static final int HOSTS = 1 << 24;

    private static final List<String> GIVEN_NAMES =
            words("amara ben carmen dmitri elif farid grace hiro ines jonas kavya liam mei noor oscar priya rosa sam");
    private static final List<String> FAMILY_NAMES = words(
            "adeyemi berg chen dubois evans fischer garcia haddad ito jensen kowalski larsen moreau novak okafor");
    private static final List<String> QUALITIES = words(
            "Annual Coastal Compact Draft Express Northern Quarterly Regional Revised Seasonal Shared Spring Weekly");
    private static final List<String> SUBJECTS = words(
            "bakery catalogue delivery festival garden harbour library market packaging studio training warehouse");
    private static final List<String> THINGS =
            words("audit budget campaign contract estimate inventory invoice launch order plan report review survey");
    private static final List<String> REMARKS = List.of(
            "needs a second look before Friday",
            "was approved at the last meeting",
            "is waiting for the supplier's reply",
            "came in under budget",
            "has moved to next month",
            "is ready to send to the customer");
    private static final int DAYS_AROUND_TODAY = 730;

    private final Random random;

    Samples(Random random) {
        this.random = random;
    }

    /** Empty for a password or an unknown type, unless the field is required: then text is the best guess. */
    Optional<CellSource> sourceFor(DescribedField field) {
        return switch (field.type()) {
            case "text" -> always(() -> cut(title(), field.maxLength()));
            case "long_text" -> always(() -> cut(sentence() + " " + sentence(), field.maxLength()));
            case "number" -> always(() -> number(field));
            case "boolean" -> always(() -> field.is("required") || random.nextBoolean());
            case "date" -> always(() -> date(field));
            case "url" -> always(this::url);
            case "email" -> always(this::email);
            case "phone_number" -> always(this::phoneNumber);
            case "rating" ->
                always(() -> 1 + random.nextInt(field.option("max_value").asInt()));
            case "duration" ->
                always(() -> Duration.ofMinutes(30L * random.nextInt(1, 48)).toSeconds());
            case "ip_address" -> always(() -> ipAddress(field, random.nextInt(1, HOSTS)));
            case "single_select" -> choosing(field.idsOf("select_options"), ids -> ids.get(0));
            case "multiple_select" -> choosing(field.idsOf("select_options"), ids -> ids);
            case "multiple_collaborators" -> choosing(field.idsOf("available_collaborators"), Samples::people);
            default -> always(() -> UUID.randomUUID().toString()).filter(source -> field.is("required"));
        };
    }

    /** At least one of the ids, and none twice. Empty if there are none. */
    Optional<List<Long>> someOf(List<Long> ids, int most) {
        return ids.isEmpty()
                ? Optional.empty()
                : Optional.of(Stream.generate(() -> oneOf(ids))
                        .limit(1 + random.nextInt(most))
                        .distinct()
                        .toList());
    }

    String title() {
        return oneOf(QUALITIES) + " " + oneOf(SUBJECTS) + " " + oneOf(THINGS);
    }

    String url() {
        return "https://" + oneOf(SUBJECTS) + ".example.com/" + oneOf(THINGS);
    }

    String email() {
        return oneOf(GIVEN_NAMES) + "." + oneOf(FAMILY_NAMES) + "@example.com";
    }

    String phoneNumber() {
        return "+1 (" + random.nextInt(201, 990) + ") 555-0" + random.nextInt(100, 200);
    }

    /** A different address for each host, from 1 to below {@link #HOSTS}, in its shortest spelling. */
    static String ipAddress(DescribedField field, int host) {
        String protocol = field.option("ip_protocol").asText();
        if (protocol.equals("ipv6") || (protocol.equals("both") && host % 4 == 0)) {
            return "2001:db8::" + Integer.toHexString(1 + (host >> 16)) + ":" + Integer.toHexString(host & 0xffff);
        }
        return "10." + (host >> 16) + "." + ((host >> 8) & 0xff) + "." + (host & 0xff);
    }

    private String sentence() {
        return "The " + oneOf(SUBJECTS) + " " + oneOf(THINGS) + " " + oneOf(REMARKS) + ".";
    }

    private String number(DescribedField field) {
        int places = field.option("number_decimal_places").asInt();
        BigDecimal size = BigDecimal.valueOf(random.nextLong(1, 5_000 * (long) Math.pow(10, places)), places);
        return (field.is("number_negative") && random.nextInt(5) == 0 ? size.negate() : size).toPlainString();
    }

    private String date(DescribedField field) {
        LocalDate day = LocalDate.now(ZoneOffset.UTC).plusDays(random.nextInt(-DAYS_AROUND_TODAY, DAYS_AROUND_TODAY));
        return field.is("date_include_time")
                ? day.atTime(random.nextInt(8, 18), 15 * random.nextInt(4))
                        .toInstant(ZoneOffset.UTC)
                        .toString()
                : day.toString();
    }

    private Optional<CellSource> choosing(List<Long> ids, Function<List<Long>, Object> cell) {
        return Optional.of(() -> someOf(ids, MOST_IN_A_LIST).map(cell));
    }

    private <T> T oneOf(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private static Optional<CellSource> always(Supplier<Object> value) {
        return Optional.of(() -> Optional.of(value.get()));
    }

    private static List<Map<String, Long>> people(List<Long> ids) {
        return ids.stream().map(id -> Map.of("id", id)).toList();
    }

    private static String cut(String text, int length) {
        return text.substring(0, Math.min(text.length(), length)).strip();
    }

    private static List<String> words(String text) {
        return List.of(text.split(" "));
    }
}
