package dev.rowhouse.schema.job;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.field.CommaList;
import dev.rowhouse.platform.job.JobState;
import dev.rowhouse.platform.web.QueryParameters;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which jobs a listing asks for. No ids means any. */
record JobFilter(Set<JobState> states, List<Long> ids) {
    static JobFilter parse(@Nullable String states, @Nullable String ids) {
        return new JobFilter(
                states(CommaList.split(requireNonNullElse(states, ""))),
                CommaList.split(requireNonNullElse(ids, "")).stream()
                        .map(id -> QueryParameters.id("job_ids", id).orElseThrow())
                        .toList());
    }

    /** A {@code !} before a state leaves it out. */
    private static Set<JobState> states(List<String> names) {
        Set<JobState> wanted = EnumSet.noneOf(JobState.class);
        Set<JobState> unwanted = EnumSet.noneOf(JobState.class);
        for (String name : names) {
            if (name.startsWith("!")) {
                unwanted.add(state(name.substring(1)));
            } else {
                wanted.add(state(name));
            }
        }
        return Stream.of(JobState.values())
                .filter(state -> (wanted.isEmpty() || wanted.contains(state)) && !unwanted.contains(state))
                .collect(toSet());
    }

    private static JobState state(String name) {
        return JobState.named(name)
                .orElseThrow(() -> QueryParameters.invalid(
                        "states",
                        new InvalidValueException(
                                "A job's state is pending, started, finished, failed or cancelled.")));
    }
}
