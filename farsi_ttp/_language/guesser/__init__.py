"""Read the words that the lexicon lacks."""
