package dev.rowhouse.gateway;

import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.platform.load.UploadLimit;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import java.util.Locale;
import java.util.regex.Pattern;

/** How large a request's body may be. Only the routes that stream a file to disk take more than JSON needs. */
record BodyLimit(long bytes, boolean upload) {
    private static final BodyLimit JSON = new BodyLimit(Limits.REQUEST_BYTES, false);
    private static final Pattern UPLOAD = Pattern.compile(
            "/api/(user-files/upload-file|(database/tables(/database)?|workspaces)/\\d+/import-file)/?");
    private static final Pattern FORM_UPLOAD = Pattern.compile("/api/database/views/form/[^/]+/upload-file/?");

    static BodyLimit of(HttpServerRequest request, String path, UploadLimit uploads) {
        String type = request.getHeader(HttpHeaders.CONTENT_TYPE);
        if (type == null || !type.toLowerCase(Locale.ROOT).startsWith("multipart/")) {
            return JSON;
        }
        if (UPLOAD.matcher(path).matches()) {
            return new BodyLimit(uploads.bytes(), true);
        }
        return FORM_UPLOAD.matcher(path).matches() ? new BodyLimit(uploads.formBytes(), true) : JSON;
    }

    /** The service holds the file itself to the exact limit. */
    boolean isExceededBy(long length) {
        return length > bytes + (upload ? UploadLimit.OTHER_BYTES : 0);
    }

    RowhouseException refusal() {
        return upload
                ? UploadLimit.exceeded(bytes)
                : ErrorCode.ERROR_REQUEST_BODY_TOO_LARGE.because(
                        "A request's body may have " + (bytes >> 20) + " MiB at most. Send it in parts.");
    }
}
