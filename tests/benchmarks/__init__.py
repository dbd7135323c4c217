"""Speed, memory and accuracy, beside peers. Run them with ``scripts/benchmark``."""
