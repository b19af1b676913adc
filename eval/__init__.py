"""Accuracy reports and benchmarks. Each module is a command that takes the data folder."""
