package dev.rowhouse.schema.moving;

import dev.rowhouse.schema.field.FieldNames;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The sentences in which a job names what it left out. Each is kept once, and only so many of them. */
public final class Warnings {
    private static final int MOST = 1_000;
    private static final int LONGEST = 1_000;

    private final Set<String> sentences;
    private final String place;

    public Warnings() {
        this(new LinkedHashSet<>(), "");
    }

    private Warnings(Set<String> sentences, String place) {
        this.sentences = sentences;
        this.place = place;
    }

    /** The same list, for sentences about a database or a table. */
    public Warnings in(String name) {
        return new Warnings(sentences, place.isEmpty() ? name : place + " / " + name);
    }

    public void add(String sentence) {
        sentences.add(
                sentences.size() < MOST
                        ? FieldNames.shorten(about(sentence), LONGEST)
                        : "There were more warnings than the " + MOST + " that a report holds.");
    }

    /** The sentence, starting with the place that it is about. */
    public String about(String sentence) {
        return place.isEmpty() ? sentence : place + ": " + sentence;
    }

    /** For the key {@code report} of a job. */
    public Map<String, List<String>> report() {
        return Map.of("warnings", List.copyOf(sentences));
    }
}
