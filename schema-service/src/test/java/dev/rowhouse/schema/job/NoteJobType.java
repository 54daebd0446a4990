package dev.rowhouse.schema.job;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.event.EventType;
import dev.rowhouse.platform.job.Job;
import dev.rowhouse.platform.job.JobType;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;

/** A job whose effect is one event in the log. A test scripts what each run does first. */
@Singleton
final class NoteJobType implements JobType<NoteJobType.Note> {
    record Note(String text) {}

    private final Database database;
    private final EventLog events;
    private final Map<Note, IntFunction<Uni<?>>> scripts = new ConcurrentHashMap<>();
    private final Map<Note, Integer> runs = new ConcurrentHashMap<>();
    private final Map<Note, Integer> endedRuns = new ConcurrentHashMap<>();

    NoteJobType(Database database, EventLog events) {
        this.database = database;
        this.events = events;
    }

    /** The script is given the number of the run, from 1. */
    Note note(IntFunction<Uni<?>> script) {
        Note note = new Note(UUID.randomUUID().toString());
        scripts.put(note, script);
        return note;
    }

    int runs(Note note) {
        return runs.getOrDefault(note, 0);
    }

    int endedRuns(Note note) {
        return endedRuns.getOrDefault(note, 0);
    }

    @Override
    public String name() {
        return "note";
    }

    @Override
    public Class<Note> paramsType() {
        return Note.class;
    }

    @Override
    public Uni<?> run(Job job, Note note) {
        int run = runs.merge(note, 1, Integer::sum);
        return database.transaction(() -> events.append(
                                job.caller(), Event.of((EventType<?>) note::text, null, Sql.json(note)))
                        .call(() -> scripts.get(note).apply(run))
                        .chain(() -> job.finish(Map.of("run", run))))
                .eventually(() -> endedRuns.merge(note, 1, Integer::sum));
    }
}
