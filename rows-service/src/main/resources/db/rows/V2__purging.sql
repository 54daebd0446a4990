-- A deletion that has been made final. Its rows can no longer be restored, and wait to be purged.
alter table deletion add column purging boolean not null default false;
