"""A site that is watched for years: each campaign against the zero, by what was known at its time."""
