package dev.rowhouse.systemtests.undo.model;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.client.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** The seeded choices of one sequence. */
final class Dice {

    /** Texts that some conversion would change or lose. */
    private static final List<String> TEXTS = Arrays.asList(
            null,
            "",
            "007",
            "12.50",
            "$1,250.50",
            "-3",
            "2024-02-29",
            "yes",
            "Red",
            "Red, Blue",
            " spaced ",
            "1:30",
            "a@example.com");

    private final Random random;
    private int counter;

    Dice(long seed) {
        this.random = new Random(seed);
    }

    /** The move cannot be made in the present state. */
    static final class NothingToPick extends RuntimeException {}

    static void needs(boolean condition) {
        if (!condition) {
            throw new NothingToPick();
        }
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    boolean oneIn(int chances) {
        return below(chances) == 0;
    }

    <T> T pick(List<T> choices) {
        needs(!choices.isEmpty());
        return choices.get(below(choices.size()));
    }

    String oneOf(String... choices) {
        return pick(List.of(choices));
    }

    long idOf(List<JsonNode> things) {
        return VisibleState.idOf(pick(things));
    }

    /** The ids of none, some or all of them. */
    List<Long> someOf(List<JsonNode> things) {
        return things.stream()
                .filter(thing -> random.nextBoolean())
                .map(VisibleState::idOf)
                .toList();
    }

    /** Their ids in another order than the present one. */
    List<Long> reordered(List<JsonNode> things) {
        needs(things.size() > 1);
        List<Long> ids = new ArrayList<>(Json.ids(things));
        Collections.rotate(ids, 1 + below(ids.size() - 1));
        return ids;
    }

    /** One that has not been given before, so that a change is always a change. */
    int freshNumber() {
        return ++counter;
    }

    String freshName() {
        return "n" + freshNumber();
    }

    String text() {
        return pick(TEXTS);
    }
}
