package dev.rowhouse.gateway.realtime.client;

/** Why the gateway closes a socket, with the close code that says so. */
public enum CloseReason {
    NOT_SIGNED_IN(1000, "Sign in, and connect again."),
    RECONNECT(1001, "Connect again."),
    BAD_MESSAGE(1008, "Send only JSON objects, as text."),
    TOO_MANY_PAGES(1008, "A socket can hold " + SocketClient.MOST_PAGES + " pages."),
    TOO_SLOW(1013, "Messages were not read as fast as they came. Connect again, and reload."),
    TOO_MANY_SOCKETS(1013, "Too many sockets are open. Try again later."),
    INTERRUPTED(1013, "Changes could not be delivered. Connect again, and reload.");

    final short code;
    final String reason;

    CloseReason(int code, String reason) {
        this.code = (short) code;
        this.reason = reason;
    }
}
