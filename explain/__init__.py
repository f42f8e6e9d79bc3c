"""Turns traces into words. Computes no acoustics."""
