"""Forces, free bodies, their equations, and what statics can say about a structure."""
