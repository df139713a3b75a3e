"""One survey as it is kept: a file or a folder of baselines, observations and stations in any formats."""
