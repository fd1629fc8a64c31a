"""Disc cams."""
