"""What every room needs: errors, findings, translation, dates and the size limits."""
