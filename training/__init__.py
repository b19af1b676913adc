"""What makes the learned files. The package never imports it."""
