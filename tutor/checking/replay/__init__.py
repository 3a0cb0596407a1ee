"""Statics in floats, done as a student might do it: in any order, with or without a slip."""
