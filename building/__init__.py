"""Reads a project file into the graph of rooms, components and junctions."""
