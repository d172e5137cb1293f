"""Runs an optimizer that is written in MATLAB, unedited, under GNU Octave."""
