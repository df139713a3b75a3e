"""The ZIP in a clean profile, the geodesy with no QGIS, and missing packages."""

import ast
import configparser
import json
import os
import shutil
import subprocess
import sys
import zipfile

import pytest

import make_zip
from geotls.geotls_plugin import __version__
from harness import ROOT
from support.running import GURPINAR, MOVED

MAIN_JOB = f"""
import sys
sys.modules["qgis"] = sys.modules["PyQt5"] = None
from geotls_plugin import analyze_deformation, read_points
import geotls_plugin
assert geotls_plugin.__file__.startswith(sys.argv[1])
epochs = [read_points(path) for path in sys.argv[2:]]
print(",".join(analyze_deformation(*epochs, reference={GURPINAR["REFERENCE"]!r}, sigma=0.005).moved))
"""


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    return make_zip.build(tmp_path_factory.mktemp("dist"))


@pytest.fixture
def installed(archive, tmp_path):
    """Calls the real qgis_process on the unpacked ZIP, without some Python packages if asked."""
    with zipfile.ZipFile(archive) as unpacked:
        unpacked.extractall(tmp_path / "plugins")
    (tmp_path / "hidden").mkdir()
    environment = {
        **os.environ,
        "PATH": os.pathsep.join([os.path.dirname(os.path.realpath(sys.executable)), os.environ["PATH"]]),
        "PYTHONPATH": str(tmp_path / "hidden"),
        "QGIS_PLUGINPATH": str(tmp_path / "plugins"),
        "QGIS_CUSTOM_CONFIG_PATH": str(tmp_path / "profile"),
    }
    program = shutil.which("qgis_process", path=environment["PATH"])
    program = shutil.which(f"{program}.bin") or program  # Debian 12's wrapper is broken
    subprocess.run([program, "plugins", "enable", "geotls"], env=environment, check=True, capture_output=True)

    def call(without=(), **changes):
        for name in without:
            (tmp_path / "hidden" / f"{name}.py").write_text("raise ImportError")
        values = [f"{name}={value}" for name, value in {**GURPINAR, "OUTPUT": "a.gpkg", **changes}.items()]
        command = [program, "--json", "run", "geotls:deformationanalysis", "--", *values]
        return subprocess.run(command, env=environment, cwd=tmp_path, capture_output=True, text=True)

    return call


def test_the_zip_follows_the_repositorys_rules(archive):
    with zipfile.ZipFile(archive) as unpacked:
        names, metadata = unpacked.namelist(), configparser.ConfigParser()
        metadata.read_string(unpacked.read("geotls/metadata.txt").decode())
        code = [
            node
            for name in names
            if name.endswith(".py")
            for node in ast.walk(ast.parse(unpacked.read(name)))
        ]
    assert archive.name == f"geotls-{__version__}.zip"
    assert archive.stat().st_size < 20e6
    assert {name.split("/")[0] for name in names} == {"geotls"}
    assert {
        "geotls/LICENSE",
        "geotls/__init__.py",
        "geotls/i18n/geotls_tr.qm",
        f"geotls/{metadata['general']['icon']}",
    } <= set(names)
    assert not [name for name in names if "/." in name or "/test" in name or "__pycache__" in name]
    assert all(
        metadata["general"][key] for key in ("name", "qgisMinimumVersion", "description", "about", "author")
    )
    assert not any(isinstance(node, ast.Assert) for node in code)
    assert not any(
        isinstance(node, ast.ExceptHandler) and isinstance(node.body[0], ast.Pass) for node in code
    )


def test_the_zip_runs_the_main_job_through_qgis_process(installed, tmp_path):
    (tmp_path / "ölçü.txt").write_text(GURPINAR["EPOCH2"].read_text().replace(",", "\t"), encoding="utf-16")
    done = installed(EPOCH2="ölçü.txt", EPOCH2_COORDS="x;y;z", METHOD=1, REPORT="a.html")
    assert json.loads(done.stdout)["results"]["MOVED"] == MOVED
    assert (tmp_path / "a.html").exists()
    before, refused = (tmp_path / "a.gpkg").read_bytes(), installed(REFERENCE="3,185,nobody")
    assert (refused.returncode, (tmp_path / "a.gpkg").read_bytes()) == (1, before)
    assert "nobody not found" in refused.stderr
    assert "Traceback" not in refused.stderr


@pytest.mark.parametrize("package", ["scipy", "pyproj"])
def test_a_missing_package_is_named(installed, package):
    done = installed([package])
    assert done.returncode == 1
    assert f"Install python3-{package}" in done.stderr
    assert "Traceback" not in done.stderr


def test_only_reports_need_matplotlib(installed):
    assert installed(["matplotlib"]).returncode == 0
    assert "Install python3-matplotlib" in installed(REPORT="a.html").stderr


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_the_geodesy_installs_with_pip_and_needs_no_qgis(tmp_path, source):
    def call(*command):
        return subprocess.run(
            command, cwd=tmp_path / "copy", check=True, capture_output=True, text=True
        ).stdout

    shutil.copytree(
        ROOT, tmp_path / "copy", ignore=shutil.ignore_patterns(".*", "build", "dist", "output", "__pycache__")
    )
    pip, offline = [sys.executable, "-m", "pip"], ["--no-deps", "--no-index", "--no-build-isolation"]
    if source == "wheel":
        call(*pip, "wheel", *offline, "--wheel-dir", tmp_path, ".")
        package = tmp_path / f"geotls-{__version__}-py3-none-any.whl"
    else:
        for step in (
            ["init"],
            ["add", "."],
            ["-c", "user.name=test", "-c", "user.email=", "commit", "-m", "All"],
        ):
            call("git", *step)
        package = f"git+{(tmp_path / 'copy').as_uri()}"
    call(*pip, "install", *offline, "--target", tmp_path / "site", package)
    job = [sys.executable, "-c", MAIN_JOB, tmp_path / "site", GURPINAR["EPOCH1"], GURPINAR["EPOCH2"]]
    assert subprocess.check_output(job, cwd=tmp_path / "site", text=True).strip() == MOVED
