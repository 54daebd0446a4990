package dev.rowhouse.actions.audit;

import static java.util.Objects.requireNonNullElse;

import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.web.QueryParameters;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The query parameters that narrow the audit log, as SQL. */
final class AuditFilter {

    private static final Pattern ACTION_TYPE = Pattern.compile("[\\w.-]{1,100}");
    private static final Pattern DAY = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

    /** A plus sign that was not encoded arrives as a space. */
    private static final Pattern INSTANT = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)[T ]([\\d:.]+)(Z|[-+ ][\\d:]+)?");

    private AuditFilter() {}

    static Sql of(@Nullable String userId, @Nullable String actionType, @Nullable String from, @Nullable String to) {
        return Sql.allOf(Stream.of(
                        QueryParameters.id("user_id", userId).map(id -> Sql.of("user_id = ?", id)),
                        given(actionType).map(type -> Sql.of("action_type = ?", checkedType(type))),
                        given(from).map(start -> Sql.of("occurred_on >= ?", moment("from", start, LocalTime.MIN))),
                        given(to).map(end -> Sql.of("occurred_on <= ?", moment("to", end, LocalTime.MAX))))
                .flatMap(Optional::stream)
                .toList());
    }

    private static Optional<String> given(@Nullable String value) {
        return Optional.ofNullable(value).filter(text -> !text.isEmpty());
    }

    private static String checkedType(String type) {
        if (!ACTION_TYPE.matcher(type).matches()) {
            throw QueryParameters.invalid(
                    "action_type", new InvalidValueException("This must be a name such as update_rows."));
        }
        return type;
    }

    /** A day stands for its first or its last moment, and whatever names no offset is in UTC. */
    private static OffsetDateTime moment(String name, String text, LocalTime ofADay) {
        try {
            if (DAY.matcher(text).matches()) {
                return LocalDate.parse(text)
                        .atTime(ofADay.truncatedTo(ChronoUnit.MICROS))
                        .atOffset(ZoneOffset.UTC);
            }
            Matcher parts = INSTANT.matcher(text);
            if (!parts.matches()) {
                throw new DateTimeException(text);
            }
            ZoneOffset offset =
                    ZoneOffset.of(requireNonNullElse(parts.group(3), "Z").replace(' ', '+'));
            return LocalDate.parse(parts.group(1))
                    .atTime(LocalTime.parse(parts.group(2)))
                    .atOffset(offset);
        } catch (DateTimeException malformed) {
            throw QueryParameters.invalid(
                    name,
                    new InvalidValueException(
                            "This must be a day like 2025-03-01, or a time like 2025-03-01T09:30:00Z."));
        }
    }
}
