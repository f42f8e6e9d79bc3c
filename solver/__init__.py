"""Finds the checks in the graph, asks the rules, evaluates the formulas and records the trace."""
