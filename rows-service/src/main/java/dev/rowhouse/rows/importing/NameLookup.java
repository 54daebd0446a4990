package dev.rowhouse.rows.importing;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** Finds columns and fields by name: as it is spelled, or else whatever its case, spaces and form of accents. */
final class NameLookup {
    private NameLookup() {}

    static <T> Optional<T> find(String name, List<T> things, Function<T, String> nameOf) {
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

    static String loosely(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .replaceAll("\\s+", " ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }
}
