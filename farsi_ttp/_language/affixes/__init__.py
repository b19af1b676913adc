"""Suffixes, prefixes and compounds."""
