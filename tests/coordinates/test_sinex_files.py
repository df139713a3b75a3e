"""SINEX: epochs, velocities, DynAdjust's variance factor, and damaged files."""

from contextlib import suppress
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from geotls.geotls_plugin import GeoTLSError, read_points
from geotls.geotls_plugin.coordinates.epochs import at_epochs
from support import dense
from support.running import run

CASES = Path(__file__).parent / "cases"
STATE = np.array(
    [
        [4027893.675, 307045.907, 4919475.172, -0.013, 0.017, 0.011],
        [4641949.3, 1393045.7, 4133287.7, -0.018, 0.019, 0.015],
    ]
)
COVARIANCE = dense.random_full(np.random.default_rng(2), 2, 6)


def with_velocities(epoch="10:001:00000", form="COVA"):
    kinds = [(f"{kind}{axis}", unit) for kind, unit in (("STA", "m"), ("VEL", "m/y")) for axis in "XYZ"]
    lines = ["%=SNX 2.02 XXX 21:001:00000 XXX 21:001:00000 21:001:86370 P 00012 2 S", "+SOLUTION/ESTIMATE"]
    for row, (value, variance) in enumerate(zip(STATE.ravel(), np.diag(COVARIANCE))):
        (kind, unit), name = kinds[row % 6], ("BRUX", "MATE")[row // 6]
        lines.append(
            f" {row + 1:5} {kind:6} {name}  A    1 {epoch} {unit:4} 2 {value:21.14E} {variance**0.5:11.5E}"
        )
    lines += ["-SOLUTION/ESTIMATE", f"+SOLUTION/MATRIX_ESTIMATE L {form}"]
    matrix = COVARIANCE if form == "COVA" else np.linalg.inv(COVARIANCE)
    lines += [f" {i + 1:5} {j + 1:5} {matrix[i, j]:21.14E}" for i in range(12) for j in range(i + 1)]
    return "\n".join([*lines, f"-SOLUTION/MATRIX_ESTIMATE L {form}", "%ENDSNX", ""])


def read(folder, text):
    (folder / "a.snx").write_bytes(text if isinstance(text, bytes) else text.encode())
    return read_points(folder / "a.snx")


@pytest.mark.parametrize(
    ("text", "year"),
    [("10:001:00000", 2010), ("96:184:00000", 1996.5), ("2021:183:43200", 2021.5), ("00:000:00000", None)],
)
def test_the_epoch(tmp_path, text, year):
    assert read(tmp_path, with_velocities(text)).epoch == year


@pytest.mark.parametrize("form", ["COVA", "INFO"])
def test_velocities_carry_position_and_full_covariance(tmp_path, form):
    later = at_epochs(read(tmp_path, with_velocities(form=form)), np.array([2015.0, 2015.0]))
    jacobian = np.kron(np.eye(2), np.hstack([np.eye(3), 5 * np.eye(3)]))
    assert_allclose(later.coordinates.ravel(), jacobian @ STATE.ravel(), rtol=0, atol=1e-7)
    assert_allclose(later.covariance.dense(), jacobian @ COVARIANCE @ jacobian.T, rtol=1e-8)


def test_dynadjust_leaves_its_variance_factor_out(tmp_path):
    epochs = {"EPOCH1": CASES / "dna1_4.snx", "EPOCH2": CASES / "dna2_4.snx"}
    assert_allclose(run("importpoints", INPUT=epochs["EPOCH1"]).array("sx sy sz"), 0.004)
    result = run("deformationanalysis", **epochs, DATUM=2, REFERENCE="P0,P1,P2,P3")
    assert result["MOVED"] == ""
    assert result.by_id()["P4"]["sde"] == pytest.approx(0.0063, abs=5e-5)
    of_another_program = read(tmp_path, epochs["EPOCH1"].read_text().replace("DNA", "AUS"))
    assert_allclose(of_another_program.covariance.dense(), 0.002**2 * np.eye(15))


SOUND = [
    with_velocities().encode(),
    with_velocities(form="INFO").encode(),
    (CASES / "dna1_4.snx").read_bytes(),
]
CHANGES = st.lists(
    st.tuples(st.floats(0, 0.999), st.sampled_from(b"09-+.:E \n\0\xff*%Dn")), min_size=1, max_size=4
)


@settings(max_examples=200)
@given(st.sampled_from(SOUND), CHANGES)
def test_changed_bytes_give_points_or_a_refusal(tmp_path, sound, changes):
    data = bytearray(sound)
    for share, byte in changes:
        data[int(share * len(data))] = byte
    with suppress(GeoTLSError):
        points = read(tmp_path, bytes(data))
        later = at_epochs(points, np.full(len(points), 2030.0))
        assert np.isfinite(later.coordinates).all()
        assert np.isfinite(later.covariance.dense()).all()


@given(st.sampled_from(SOUND), st.floats(0.002, 0.998))
def test_a_cut_file_is_refused(tmp_path, sound, share):
    with pytest.raises(GeoTLSError, match="cut short"):
        read(tmp_path, sound[: min(int(share * len(sound)) + 5, len(sound) - 3)])
