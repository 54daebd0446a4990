-- Published to every service: an event says which API token made its change.
create view token_names as select id, name from api_token;
