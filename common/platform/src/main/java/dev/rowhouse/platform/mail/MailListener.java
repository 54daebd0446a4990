package dev.rowhouse.platform.mail;

import io.smallrye.mutiny.Uni;

/** A bean that learns how each attempt at one kind of its service's mail ended. */
public interface MailListener {
    String kind();

    Uni<?> attempted(long aboutId, boolean sent);
}
