package dev.rowhouse.rows.view;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;

/** The types of view whose rows have routes of their own. */
enum Layout {
    GRID("grid", ErrorCode.ERROR_GRID_DOES_NOT_EXIST),
    GALLERY("gallery", ErrorCode.ERROR_GALLERY_DOES_NOT_EXIST);

    private final String viewType;
    private final ErrorCode missing;

    Layout(String viewType, ErrorCode missing) {
        this.viewType = viewType;
        this.missing = missing;
    }

    String viewType() {
        return viewType;
    }

    RowhouseException missing(long viewId) {
        return missing.because("There is no " + viewType + " view " + viewId + ". Look in the trash.");
    }

    RowhouseException notShared() {
        return missing.because("This link does not lead to a shared " + viewType + ".");
    }
}
