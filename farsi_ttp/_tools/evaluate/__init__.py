"""Score phonemes and segmentation against a gold file."""
