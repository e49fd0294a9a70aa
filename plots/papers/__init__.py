"""Per paper, its claims and its own tables. They rest on the shipped experiments alone."""
