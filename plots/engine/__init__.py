"""Draws any declared figure or table from rows. It knows no algorithm and no experiment."""
