"""The workbench: a local web page and the JSON routes behind it."""
