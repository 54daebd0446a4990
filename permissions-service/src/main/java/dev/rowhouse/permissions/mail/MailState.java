package dev.rowhouse.permissions.mail;

/** How a mail's latest attempt ended. One that has failed may still be sent by a later attempt. */
public enum MailState {
    PENDING,
    SENT,
    FAILED
}
