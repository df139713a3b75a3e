"""From a text file or a workbook to a table: encodings, separators, headers and numbers."""
