"""The context stage: choose each word's reading, and its ezafe, by its neighbours."""
