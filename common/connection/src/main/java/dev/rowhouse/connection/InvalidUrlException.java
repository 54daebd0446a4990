package dev.rowhouse.connection;

/** A server's URL cannot be used. The message never repeats the URL, which may hold a password. */
public final class InvalidUrlException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    InvalidUrlException(String message) {
        super(message);
    }
}
