"""Design variants: comparing them, sweeping inputs, and searching for measures."""
