package dev.rowhouse.permissions.invitation;

/** How a mail's latest attempt ended. One that has failed may still be sent by a later attempt. */
public enum MailState {
    PENDING,
    SENT,
    FAILED
}
