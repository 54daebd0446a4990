-- Mail now waits in the shared queue. Only an invitation's mail needs its kind, to report how it fared.
insert into platform.task (queue, payload, attempts, due_on)
select 'mail from permissions', jsonb_build_object(
        'kind', case when invitation_id is null then '' else 'INVITATION' end,
        'recipient', recipient, 'subject', subject, 'encrypted_text', encrypted_text, 'about_id', invitation_id),
    attempts, due_on
from outgoing_mail order by id;

insert into platform.mail_quota select * from mail_quota on conflict do nothing;

drop table outgoing_mail, mail_quota;
