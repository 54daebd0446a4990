package dev.rowhouse.schema;

import dev.rowhouse.model.error.ErrorCode;
/** One property as an action found it and as it left it. */
public record Edit(String before, String after) {
    public Edit reversed() {
        return new Edit(after, before);
    }

    /**
     * The value that the property gets when this edit is made again. A later edit of it is never overwritten, and one
     * of another property is no obstacle.
     *
     * @param what names the property in a sentence
     */
    public String replayOn(String present, String what) {
        if (before.equals(after)) {
            return present;
        }
        if (!present.equals(before)) {
            throw ErrorCode.ERROR_CHANGED_SINCE.because(what + " has been changed again since.");
        }
        return after;
    }
}
