"""What stands on the pipeline: export, evaluation, verse, and Latin letters to Persian."""
