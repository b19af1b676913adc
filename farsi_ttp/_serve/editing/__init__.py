"""What the page asks for: a line as it is drawn, the story of a word, and its correction."""
