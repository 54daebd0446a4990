package dev.rowhouse.schema.kind;

import dev.rowhouse.schema.catalog.FieldNames;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The sentences in which a job names what it left out, and what access it carried. Each is kept once, and only so many. */
public final class Warnings {
    private static final int MOST = 1_000;
    private static final int LONGEST = 1_000;

    private final Set<String> sentences;
    private final Set<String> carried;
    private final String place;

    public Warnings() {
        this(new LinkedHashSet<>(), new LinkedHashSet<>(), "");
    }

    private Warnings(Set<String> sentences, Set<String> carried, String place) {
        this.carried = carried;
        this.sentences = sentences;
        this.place = place;
    }

    /** The same list, for sentences about a database or a table. */
    public Warnings in(String name) {
        return new Warnings(sentences, carried, place.isEmpty() ? name : place + " / " + name);
    }

    public void add(String sentence) {
        add(sentences, sentence, "warnings");
    }

    /** For a role, a team, a row rule or a webhook that came along. */
    public void addCarried(String sentence) {
        add(carried, sentence, "notes");
    }

    private void add(Set<String> list, String sentence, String noun) {
        list.add(
                list.size() < MOST
                        ? FieldNames.shorten(about(sentence), LONGEST)
                        : "There were more " + noun + " than the " + MOST + " that a report holds.");
    }

    /** The sentence, starting with the place that it is about. */
    public String about(String sentence) {
        return place.isEmpty() ? sentence : place + ": " + sentence;
    }

    /** For the key {@code report} of a job. */
    public Map<String, List<String>> report() {
        return carried.isEmpty()
                ? Map.of("warnings", List.copyOf(sentences))
                : Map.of("warnings", List.copyOf(sentences), "carried", List.copyOf(carried));
    }
}
