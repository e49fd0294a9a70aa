"""Result CSV in; figures, tables and REPORT.md out."""
