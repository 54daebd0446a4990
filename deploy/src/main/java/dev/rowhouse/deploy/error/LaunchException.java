package dev.rowhouse.deploy.error;

/** A failure that the user can act on. Its message is printed as it is, without a stack trace. */
public final class LaunchException extends RuntimeException {
    public LaunchException(String message) {
        super(message);
    }

    public LaunchException(String message, Throwable cause) {
        super(message, cause);
    }
}
