-- It starts where this service's other consumer is, since no earlier event can be an alert.
insert into platform.event_consumer (name, seen) select 'webhook_alerts', seen from platform.event_consumer where name = 'roles';
