"""PELVE."""
