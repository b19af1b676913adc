"""The second stage: from a clean line to its words, numbers and punctuation."""
