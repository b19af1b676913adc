"""Read a document as plain text in which some spans are settled."""
