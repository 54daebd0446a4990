insert into platform.event_consumer (name) values ('webhook_alerts');
