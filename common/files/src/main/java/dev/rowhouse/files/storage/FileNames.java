package dev.rowhouse.files.storage;

import dev.rowhouse.model.Limits;

/** The names that users give their files. */
public final class FileNames {
    private static final int LONGEST_KEPT_ENDING = 20;

    private FileNames() {}

    /** Without folders or control characters, and cut in the middle if it is too long. */
    public static String clean(String given) {
        String base = given.substring(Math.max(given.lastIndexOf('/'), given.lastIndexOf('\\')) + 1);
        String name = base.replaceAll("[\\p{Cc}\\p{Cs}\\u202A-\\u202E\\u2066-\\u2069]", "")
                .strip();
        if (name.codePointCount(0, name.length()) <= Limits.NAME_LENGTH) {
            return name.isEmpty() ? "file" : name;
        }
        return name.substring(0, name.offsetByCodePoints(0, Limits.NAME_LENGTH - LONGEST_KEPT_ENDING - 1)) + "…"
                + name.substring(name.offsetByCodePoints(name.length(), -LONGEST_KEPT_ENDING));
    }
}
