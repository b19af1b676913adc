"""Narrow the readings of a word by its phrase and its register, before the context chooses."""
