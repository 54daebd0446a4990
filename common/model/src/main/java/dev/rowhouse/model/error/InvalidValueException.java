package dev.rowhouse.model.error;

/** One value is unusable. Whoever knows where the value stood adds it to {@link Problems}. */
public final class InvalidValueException extends RuntimeException {
    private final String code;
    private final String sentence;

    public InvalidValueException(String sentence) {
        this("invalid", sentence);
    }

    public InvalidValueException(String code, String sentence) {
        super(sentence, null, false, false);
        this.code = code;
        this.sentence = sentence;
    }

    public static InvalidValueException required() {
        return new InvalidValueException("required", "A value is required here.");
    }

    public String code() {
        return code;
    }

    public String sentence() {
        return sentence;
    }
}
