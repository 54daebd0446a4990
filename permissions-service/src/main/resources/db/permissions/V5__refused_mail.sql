-- How an invitation's latest mail fared. Null if none was sent.
alter table invitation add column mail_state text check (mail_state in ('PENDING', 'SENT', 'FAILED'));

alter table outgoing_mail add column invitation_id bigint;
