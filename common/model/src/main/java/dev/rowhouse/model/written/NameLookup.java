package dev.rowhouse.model.written;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** Finds columns and fields by name: as it is spelled, or else whatever its case, spaces and form of accents. */
public final class NameLookup {
    private NameLookup() {}

    public static <T> Optional<T> find(String name, List<T> things, Function<T, String> nameOf) {
        return things.stream()
                .filter(thing -> nameOf.apply(thing).equals(name))
                .findFirst()
                .or(() -> {
                    String loose = loosely(name);
                    return things.stream()
                            .filter(thing -> loosely(nameOf.apply(thing)).equals(loose))
                            .findFirst();
                });
    }

    public static String loosely(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .replaceAll("\\s+", " ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }
}
