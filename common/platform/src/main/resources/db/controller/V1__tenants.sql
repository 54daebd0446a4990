-- The tenant "default" needs no row: it lives in the controller's own database.
create table tenant (
    id text primary key check (id ~ '^[a-z0-9][a-z0-9_-]{0,62}$' and id <> 'default'),
    domains text[] not null,
    encrypted_database_url text not null
);
create index on tenant using gin (domains);
