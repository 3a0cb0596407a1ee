"""The figures of a plane truss."""
