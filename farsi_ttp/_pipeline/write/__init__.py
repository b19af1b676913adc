"""The last stage: write a decided line in one of the output formats."""
