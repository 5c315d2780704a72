"""Serves the code of the notebooks under the Jupyter root, for the page to search."""
