"""The figures of frames and machines."""
