package dev.rowhouse.platform.action;

import dev.rowhouse.model.error.RowhouseException;
import java.util.regex.Pattern;

/**
 * Says why a step was skipped, to the person who pressed undo. A refusal is written for whoever sent a request, and may
 * name its ids, keys and operations; this person sent none of those.
 */
final class SkipReasons {
    private static final Pattern QUOTED_NAME = Pattern.compile("\"[^\"]*\"");
    /** An id, a key such as {@code link_row_table_id}, or an operation such as {@code workspace.update}. */
    private static final Pattern TECHNICAL = Pattern.compile("[\\d_]|[a-z]\\.[a-z]");

    private SkipReasons() {}

    static String of(RowhouseException refusal) {
        String message = String.valueOf(refusal.getMessage());
        return switch (refusal.code()) {
            case ERROR_CHANGED_SINCE, ERROR_LIMIT_EXCEEDED -> message;
            case PERMISSION_DENIED, ERROR_USER_INVALID_GROUP_PERMISSIONS -> "You no longer have the right to do this.";
            case ERROR_GROUP_DOES_NOT_EXIST -> "The workspace has been deleted.";
            case ERROR_APPLICATION_DOES_NOT_EXIST -> gone("The database");
            case ERROR_TABLE_DOES_NOT_EXIST -> gone("The table");
            case ERROR_VIEW_DOES_NOT_EXIST -> gone("The view");
            case ERROR_FIELD_DOES_NOT_EXIST, ERROR_FIELD_NOT_IN_TABLE -> gone("A field that it needs");
            case ERROR_ROW_DOES_NOT_EXIST -> gone("A row that it needs");
            case ERROR_SUBJECT_DOES_NOT_EXIST -> "That person or team is no longer in the workspace.";
            case ERROR_TRASH_ITEM_DOES_NOT_EXIST ->
                "It is no longer in the trash: it has been restored, or deleted for good.";
            case ERROR_FIELD_DATA_CONSTRAINT, ERROR_FIELD_CONSTRAINT ->
                plainOr(
                        message,
                        "It would break a field's rule, such as that its values must differ or must be filled in.");
            default ->
                refusal.code().name().endsWith("_DOES_NOT_EXIST")
                        ? "What it changed has been deleted since."
                        : plainOr(message, "It no longer fits what has been changed since.");
        };
    }

    private static String gone(String thing) {
        return thing + " has been deleted, or you can no longer see it.";
    }

    private static String plainOr(String message, String instead) {
        return TECHNICAL.matcher(QUOTED_NAME.matcher(message).replaceAll("")).find() ? instead : message;
    }
}
