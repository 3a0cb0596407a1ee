"""From what a student types to answers and equations. Any text gives those or a ProblemError."""
