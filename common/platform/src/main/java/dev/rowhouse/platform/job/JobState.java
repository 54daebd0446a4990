package dev.rowhouse.platform.job;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

public enum JobState {
    PENDING,
    STARTED,
    FINISHED,
    FAILED,
    CANCELLED;

    public static Optional<JobState> named(String name) {
        return Stream.of(values()).filter(state -> state.apiName().equals(name)).findFirst();
    }

    @JsonValue
    public String apiName() {
        return name().toLowerCase(Locale.ROOT);
    }
}
