"""The verb: an initial segment (ISG), a base morpheme (VBM) and a last segment (LSG)."""
