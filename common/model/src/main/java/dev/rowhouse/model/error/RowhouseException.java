package dev.rowhouse.model.error;

import com.fasterxml.jackson.databind.JsonNode;

/** A refusal that the client is meant to read. One mapper turns it into a status and a body. */
public final class RowhouseException extends RuntimeException {
    private final ErrorCode code;
    private final JsonNode detail;

    public RowhouseException(ErrorCode code, JsonNode detail) {
        super(detail.isTextual() ? detail.textValue() : detail.toString(), null, false, false);
        this.code = code;
        this.detail = detail;
    }

    public ErrorCode code() {
        return code;
    }

    public ErrorBody body() {
        return new ErrorBody(code, detail, null);
    }
}
