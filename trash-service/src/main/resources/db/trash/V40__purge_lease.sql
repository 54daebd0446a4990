-- The one item of the purge queue. Whoever holds its lease works on the condemned entries.
create table purge_lease (
    id bigint primary key check (id = 1),
    due_on timestamptz not null default now(),
    lease uuid
);

insert into purge_lease (id) values (1);
