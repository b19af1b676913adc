"""The public data: its manifest, its readers, and the command that fetches and prepares it."""
