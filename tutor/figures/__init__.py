"""Figures: free bodies become scenes of plain geometry, which `paint` turns into pictures."""
