"""Accuracy reports and benchmarks. Each report is a command that takes the data folder."""
