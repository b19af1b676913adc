"""What is known of single words, whatever their neighbours."""
