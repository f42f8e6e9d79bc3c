"""The example projects, installed so that the workbench can offer them."""
