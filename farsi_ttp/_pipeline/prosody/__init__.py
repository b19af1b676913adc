"""What depends on the whole sentence: stress, accent, phrase breaks and its type."""
