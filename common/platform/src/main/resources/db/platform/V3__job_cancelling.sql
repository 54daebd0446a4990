alter table job
    drop constraint job_state_check,
    drop constraint job_check,
    add constraint job_state_check check (state in ('pending', 'started', 'finished', 'failed', 'cancelled')),
    add constraint job_check check ((ended_on is null) = (state in ('pending', 'started'))),
    add column error_code text not null default '';
