from support.presenting import project, turkish  # noqa: F401
