"""The figures of a space truss."""
