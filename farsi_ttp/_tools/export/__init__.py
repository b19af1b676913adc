"""Write pronouncing dictionaries for aligners and synthesizers."""
