package dev.rowhouse.platform.trash;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import org.jspecify.annotations.Nullable;

/**
 * Names something that can be in the trash.
 *
 * @param parentId the table, for rows, whose ids are unique only within it
 */
public record TrashItem(String type, long id, @Nullable Long parentId) {
    public RowhouseException missing() {
        return ErrorCode.ERROR_TRASH_ITEM_DOES_NOT_EXIST.because("The trash holds no " + type + " with id " + id + ".");
    }
}
