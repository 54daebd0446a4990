package dev.rowhouse.systemtests.bench;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Made-up words, so that texts have about the variety of real ones. */
final class Words {
    private static final List<String> STARTS = List.of("al", "bre", "cu", "do", "es", "fla", "gi", "jo", "pa", "sti");
    private static final List<String> MIDDLES =
            List.of("ber", "cot", "dun", "gal", "hem", "kor", "mis", "nap", "riv", "tez");
    private static final List<String> ENDS = List.of("a", "e", "i", "o", "y");

    private Words() {}

    static String of(int count, Random random) {
        return Stream.generate(() -> any(STARTS, random) + any(MIDDLES, random) + any(ENDS, random))
                .limit(count)
                .collect(joining(" "));
    }

    static <T> T any(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
