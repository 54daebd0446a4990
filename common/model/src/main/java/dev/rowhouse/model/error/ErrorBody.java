package dev.rowhouse.model.error;

import com.fasterxml.jackson.databind.JsonNode;

/** What an error looks like on the wire. The detail is a sentence, or sentences by the key that they concern. */
public record ErrorBody(ErrorCode error, JsonNode detail) {
    public RowhouseException exception() {
        return new RowhouseException(error, detail);
    }
}
