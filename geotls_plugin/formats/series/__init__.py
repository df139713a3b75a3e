"""Positions with their times: campaigns, long series and the files of permanent stations."""
