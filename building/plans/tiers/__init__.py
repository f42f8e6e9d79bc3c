"""Writes out a plan tier by tier: what stands on each level, and what lies between two."""
