"""The graph value, the catalog and the file formats."""
