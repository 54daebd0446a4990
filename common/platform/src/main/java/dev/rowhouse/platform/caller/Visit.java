package dev.rowhouse.platform.caller;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.id.TableId;

/**
 * What the slug and the view token of a request prove. It is worked out afresh for each request and is part of the
 * actor, so a grant that was cached for one visit says nothing about another.
 *
 * @param form whether the view takes rows instead of showing them
 */
public record Visit(long viewId, TableId table, long databaseId, boolean form, Door door) {

    public enum Door {
        /** The view is shared, and has no password or the request has a token for it. */
        OPEN,
        /** The view is shared, but the request has no token for its password. */
        LOCKED,
        /** The view is not shared. */
        CLOSED
    }

    /** One reply for a slug that never was, one that was rotated, and a view that is not shared or is in the trash. */
    public static RowhouseException leadsNowhere() {
        return ErrorCode.ERROR_VIEW_DOES_NOT_EXIST.because("This link does not lead to a shared view.");
    }
}
