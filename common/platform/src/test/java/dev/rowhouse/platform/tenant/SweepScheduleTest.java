package dev.rowhouse.platform.tenant;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class SweepScheduleTest {
    private static final Instant NOON = Instant.parse("2026-01-01T12:00:00Z");
    private static final SweepSchedule.Visit PURGE = new SweepSchedule.Visit("Purging", "north");

    private final SweepSchedule rounds = new SweepSchedule();

    @Test
    void aTenantThatHangsIsPassedOverAndHoldsUpNoOther() {
        assertThat(rounds.begin(PURGE, Duration.ZERO, NOON)).isTrue();

        assertThat(rounds.begin(PURGE, Duration.ZERO, NOON.plusSeconds(3_600))).isFalse();
        assertThat(rounds.begin(new SweepSchedule.Visit("Purging", "south"), Duration.ZERO, NOON))
                .isTrue();
    }

    @Test
    void anIdleTenantIsVisitedOnceThePauseIsOver() {
        Duration pause = SweepSchedule.pauseAmong(200);
        rounds.begin(PURGE, pause, NOON);
        rounds.end(PURGE);

        assertThat(rounds.begin(PURGE, pause, NOON.plusSeconds(599))).isFalse();
        assertThat(rounds.begin(PURGE, pause, NOON.plusSeconds(600))).isTrue();
    }

    @Test
    void noNumberOfTenantsPutsAVisitOffForLong() {
        assertThat(SweepSchedule.pauseAmong(100_000)).isEqualTo(Duration.ofMinutes(15));
    }
}
