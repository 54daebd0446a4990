package dev.rowhouse.platform.job;

import dev.rowhouse.platform.event.Broadcast;
import dev.rowhouse.platform.event.Channel;
import dev.rowhouse.platform.event.EventType;
import dev.rowhouse.platform.service.Service;

/** A job's state or progress has changed. */
public record JobEvent(long jobId, String type, String state, int progressPercentage) {
    public enum Type implements EventType<JobEvent> {
        JOB;

        @Override
        public Broadcast broadcast() {
            return Broadcast.of(Service.SCHEMA, Channel.AUTHOR);
        }
    }
}
