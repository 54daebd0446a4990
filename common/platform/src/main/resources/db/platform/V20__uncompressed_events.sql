-- An event lives for a minute, and every consumer reads it. Compressing it costs more than the room is worth.
alter table event set (toast_tuple_target = 8160), alter details set storage external, alter rows set storage external;
