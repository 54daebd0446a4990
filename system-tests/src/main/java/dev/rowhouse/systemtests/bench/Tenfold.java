package dev.rowhouse.systemtests.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Prints how much longer a request takes at ten times the size. */
final class Tenfold {
    private static final String COLUMNS = "%-40s %10s %10s %7s%n";
    private static final int ROUNDS = 201;

    private Tenfold() {}

    static void heading(String what, int small, int large) {
        System.out.printf(
                "%n" + COLUMNS, what + "; median, ms", "%,d".formatted(small), "%,d".formatted(large), "ratio");
    }

    /** The two take turns, so that whatever else loads the machine slows both alike. As many unmeasured turns come first. */
    static <T> void of(String name, T small, T large, Consumer<T> request) {
        List<Duration> inSmall = new ArrayList<>();
        List<Duration> inLarge = new ArrayList<>();
        for (int round = 0; round < 2 * ROUNDS; round++) {
            inSmall.add(Timing.of(() -> request.accept(small)));
            inLarge.add(Timing.of(() -> request.accept(large)));
        }
        print(name, median(inSmall), median(inLarge));
    }

    static void print(String name, double before, double after) {
        System.out.printf(
                COLUMNS, name, "%.1f".formatted(before), "%.1f".formatted(after), "%.2f".formatted(after / before));
    }

    /** A wrong answer is often quicker than the right one. */
    static void expect(JsonNode list, int size) {
        if (list.size() != size) {
            throw new IllegalStateException("A reply had " + list.size() + " items, not " + size + ".");
        }
    }

    private static double median(List<Duration> times) {
        return times.stream().skip(ROUNDS).sorted().toList().get(ROUNDS / 2).toNanos() / 1e6;
    }
}
