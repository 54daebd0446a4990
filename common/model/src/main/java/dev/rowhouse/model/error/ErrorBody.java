package dev.rowhouse.model.error;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import org.jspecify.annotations.Nullable;

/**
 * What an error looks like on the wire. The detail is a sentence, or sentences by the key that they concern.
 *
 * @param mayHaveTakenEffect set in a 503 alone
 */
public record ErrorBody(
        ErrorCode error,
        JsonNode detail,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Boolean mayHaveTakenEffect) {
    private static final String ADVICE = " Try again";
    private static final String UNCHANGED = " Nothing was changed.";
    private static final String UNCERTAIN =
            " The change may have been made all the same, so check before you try again.";

    /** A 503 says, in a member and in words, what became of the request. Other errors stay as they are. */
    public ErrorBody withOutcome(boolean uncertain) {
        if (error.status() != ErrorCode.ERROR_SERVICE_UNAVAILABLE.status()) {
            return this;
        }
        String text = detail.asText();
        int advice = text.contains(ADVICE) ? text.indexOf(ADVICE) : text.length();
        String outcome = uncertain ? UNCERTAIN : UNCHANGED + text.substring(advice);
        return new ErrorBody(error, TextNode.valueOf(text.substring(0, advice) + outcome), uncertain);
    }

    /** The outcome is left out: it was that of one call, and the caller's own request may have done more. */
    public RowhouseException exception() {
        return mayHaveTakenEffect == null
                ? new RowhouseException(error, detail)
                : error.because(detail.asText().replace(UNCHANGED, "").replace(UNCERTAIN, ""));
    }
}
