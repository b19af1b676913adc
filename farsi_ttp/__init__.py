"""Persian text to phonemes."""
