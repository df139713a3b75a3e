"""Which points are at rest, in which datum and with what precision: for epochs, campaigns and series."""
