package dev.rowhouse.platform.transfer;

import java.util.List;

/**
 * A webhook as an export has it. Anyone may come by the file, so it has no signing secret, header's value or password.
 *
 * @param hadPassword whether credentials were taken out of the URL
 */
public record ExportedWebhook(
        long tableId,
        String name,
        String url,
        String requestMethod,
        boolean useUserFieldNames,
        boolean includeAllEvents,
        List<String> events,
        List<Long> watchedFieldIds,
        List<String> headerNames,
        boolean hadPassword) {
    /** actions-service answers a list of tables' ids with their webhooks. */
    public static final String EXPORT_PATH = "/internal/webhooks/export";

    /** It takes one for a table of a draft, or refuses it as it would a request. */
    public static final String IMPORT_PATH = "/internal/webhooks/import";
}
