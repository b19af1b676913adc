"""What every layer shares: letters, phonemes, files, results and the built data."""
