"""Look for input that crashes or stalls mdexam. See docs/architecture.md."""
