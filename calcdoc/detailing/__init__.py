"""Bars as they are placed: their ends, their laps and their schedule. Anchorage is measured on these."""
