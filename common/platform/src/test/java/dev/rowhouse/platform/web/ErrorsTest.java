package dev.rowhouse.platform.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.model.error.ErrorCode;
import io.smallrye.mutiny.CompositeException;
import java.net.ConnectException;
import org.junit.jupiter.api.Test;

class ErrorsTest {
    @Test
    void aCleanUpThatFailsTooDoesNotHideTheCause() {
        Throwable outage = ErrorCode.ERROR_SERVICE_UNAVAILABLE.because("Postgres is not available.");

        assertThat(Errors.explain(new CompositeException(outage, new ConnectException("refused"))))
                .isSameAs(outage);
    }

    @Test
    void norDoesItPassOffAFaultAsAnOutage() {
        Throwable both = new CompositeException(new IllegalStateException(), new ConnectException("refused"));

        assertThat(Errors.explain(both).code()).isEqualTo(ErrorCode.ERROR_INTERNAL);
    }
}
