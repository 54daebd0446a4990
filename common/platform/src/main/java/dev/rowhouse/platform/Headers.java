package dev.rowhouse.platform;

/** The headers that Rowhouse reads. */
public final class Headers {
    public static final String CLIENT_SESSION = "ClientSessionId";
    public static final String ACTION_GROUP = "ClientUndoRedoActionGroupId";
    public static final String VIEW_AUTHORIZATION = "Baserow-View-Authorization";
    public static final String REQUEST_ID = "X-Request-Id";

    /** From a client, a tenant's id or domain. From the gateway on, always the id. */
    public static final String TENANT = "X-Tenant";

    // The gateway passes none of these on from a client.
    public static final String PUBLIC_URL = "X-Rowhouse-Public-Url";
    public static final String SERVICE_CREDENTIAL = "X-Rowhouse-Service-Credential";
    public static final String ACTOR = "X-Rowhouse-Actor";
    public static final String HEARTBEAT = "X-Rowhouse-Heartbeat-Millis";
    public static final String UPLOAD_LENGTH = "X-Rowhouse-Upload-Length";

    private Headers() {}
}
