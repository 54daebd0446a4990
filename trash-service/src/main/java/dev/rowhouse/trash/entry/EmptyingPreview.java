package dev.rowhouse.trash.entry;

import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.web.QueryParameters;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * What emptying a trash would destroy.
 *
 * @param items how many there are of each {@code trash_item_type}; a batch counts as its rows
 * @param kept how many of the entries that the caller sees would stay, for want of the right
 * @param receipt names exactly these entries, for the request that empties the trash
 */
@Schema(name = "TrashEmptying")
public record EmptyingPreview(Map<String, Long> items, long kept, String receipt) {

    /** Entries' ids commit out of order, so the newest id alone would not say which ones were counted. */
    record Receipt(long newestId, String digest) {
        static final Sql COLUMNS =
                Sql.of("coalesce(max(id), 0), md5(coalesce(string_agg(id::text, ',' order by id), ''))");

        private static final Pattern FORM = Pattern.compile("(\\d{1,18})-([0-9a-f]{32})");

        /** An empty one is refused too, since taking it for none would empty everything. */
        static Receipt parse(String text) {
            Matcher parts = FORM.matcher(text);
            if (!parts.matches()) {
                throw QueryParameters.invalid(
                        "receipt", new InvalidValueException("This must be a receipt from counting the trash."));
            }
            return new Receipt(Long.parseLong(parts.group(1)), parts.group(2));
        }

        String text() {
            return newestId + "-" + digest;
        }
    }
}
