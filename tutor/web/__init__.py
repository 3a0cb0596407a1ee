"""The server behind `tutor serve`. The page itself is in templates/editor."""
