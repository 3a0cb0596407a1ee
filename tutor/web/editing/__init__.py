"""Edits made on the drawing, applied to the text of the problem file.

The text is read as plain data (`shapes`), an edit changes that data (`edits`), and the difference
is written back as small patches (`patching`), so the rest of the file stays as it was typed.
"""
