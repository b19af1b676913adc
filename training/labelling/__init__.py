"""The kit with which real sentences are chosen, shown to labellers, and stored as labels."""
