"""Tables that belong to no paper."""
