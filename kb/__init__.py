"""What the norms state, as YAML, with its loader and expression compiler."""
