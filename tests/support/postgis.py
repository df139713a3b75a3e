"""A PostGIS server of the tests' own, in a scratch folder and on a socket in it."""

import os
import shutil
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

import pytest


class Server:
    def __init__(self, programs, folder):
        self._programs, self.folder = programs, folder
        self.connection = f"dbname='postgres' host={folder} port=5432 user='surveyor' sslmode=disable"

    def call(self, program, *arguments):
        """PostgreSQL does not run as root. Debian's programs need none of the settings of QGIS's Python."""
        done = subprocess.run(
            [self._programs / program, *arguments],
            user="postgres" if os.geteuid() == 0 else None,
            cwd=self.folder,
            env={"LC_ALL": "C"},
            capture_output=True,
            encoding="utf-8",
        )
        assert done.returncode == 0, done.stderr
        return done.stdout

    def sql(self, statement):
        """The lines of the answer, by PostgreSQL's own client."""
        place = ["--host", self.folder, "--username", "surveyor", "postgres"]
        return self.call("psql", "--no-psqlrc", "-qAt", "--command", statement, *place).splitlines()

    def table(self, name, schema="public", key=""):
        key = key and f" key='{key}'"
        return f'{self.connection}{key} table="{schema}"."{name}" (geom)'


@contextmanager
def running_server():
    versions = [path.parts[-3] for path in Path("/usr/share/postgresql").glob("*/extension/postgis.control")]
    if not versions:
        (pytest.fail if os.environ.get("GEOTLS_NEEDS_POSTGIS") else pytest.skip)("run make postgis")
    # A socket's path has at most 100 characters, and the server's user must be able to reach it.
    with tempfile.TemporaryDirectory(prefix="geotls-postgis-", dir="/tmp") as folder:
        if os.geteuid() == 0:
            shutil.chown(folder, "postgres")
        server = Server(Path("/usr/lib/postgresql", versions[0], "bin"), folder)
        server.call("initdb", "--no-sync", "--auth=trust", "--username=surveyor", "--encoding=UTF8", "data")
        settings = f"-c listen_addresses='' -c unix_socket_directories={folder} -c fsync=off"
        server.call("pg_ctl", "start", "--wait", "--pgdata=data", "--log=log", "--options", settings)
        try:
            server.sql("CREATE EXTENSION postgis")
            yield server
        finally:
            server.call("pg_ctl", "stop", "--wait", "--pgdata=data", "--mode=fast")
