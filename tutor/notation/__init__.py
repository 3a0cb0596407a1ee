"""How quantities and numbers are written, for both the text and the figures."""
