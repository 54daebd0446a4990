package dev.rowhouse.files.attachment;

import dev.rowhouse.files.storage.StoredFile;
import dev.rowhouse.platform.Secrets;
import io.smallrye.common.vertx.ContextLocals;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Whether files are being shown to a shared view's visitors, and the names that they have for them. Whoever knows a file's
 * own name can attach it to a row of theirs, and so get it as it was uploaded.
 */
@Singleton
public record VisitorFiles(Secrets secrets) {
    private static final String KEY = "rowhouse.for-visitors";
    private static final String FOLDER_PREFIX = "shared_";
    private static final String LETTERS = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private static final int RANDOM_LENGTH = 32;

    /** For the rest of the present request. */
    public static void fromNowOn() {
        ContextLocals.put(KEY, true);
    }

    /** For a request that shows the same rows to several readers. */
    public static <T> T within(boolean forVisitors, Supplier<T> work) {
        boolean before = areShown();
        ContextLocals.put(KEY, forVisitors);
        try {
            return work.get();
        } finally {
            ContextLocals.put(KEY, before);
        }
    }

    /** The file that a visitor's link stands for. Empty for a member's. */
    public Optional<StoredFile> behind(StoredFile linked) {
        return Optional.of(linked.key())
                .filter(key -> key.startsWith(FOLDER_PREFIX))
                .map(key -> new StoredFile(linked.tenant(), renamed(key.substring(FOLDER_PREFIX.length()), -1)));
    }

    StoredFile asShown(StoredFile file) {
        return areShown() ? new StoredFile(file.tenant(), FOLDER_PREFIX + renamed(file.key(), 1)) : file;
    }

    String asShown(String name) {
        return areShown() ? renamed(name, 1) : name;
    }

    private static boolean areShown() {
        return ContextLocals.get(KEY, false);
    }

    /** Shifts the name's random part, forth or back, by a signature of the rest. The result has the form of a name. */
    private String renamed(String key, int direction) {
        int start = key.indexOf('/') + 1;
        String shifts = secrets.sign("file name " + key.substring(start + RANDOM_LENGTH));
        char[] letters = key.toCharArray();
        for (int place = 0; place < RANDOM_LENGTH; place++) {
            int shifted = LETTERS.indexOf(letters[start + place]) + direction * shifts.charAt(place);
            letters[start + place] = LETTERS.charAt(Math.floorMod(shifted, LETTERS.length()));
        }
        return new String(letters);
    }
}
