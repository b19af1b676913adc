"""The stages of a line, in order: markup, nonwords, segment, context, speak and write."""
