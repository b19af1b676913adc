"""Find the places that may be misread, and keep the corrections that a person makes to them."""
