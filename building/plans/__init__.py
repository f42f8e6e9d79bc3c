"""Floor plans: from room outlines to the rooms, components and junctions that a project could have written out."""
