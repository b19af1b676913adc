"""The lexicon's sources, their checker and their compiler."""
