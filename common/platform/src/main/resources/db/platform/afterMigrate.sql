select platform.rebase_events_if_moved();
