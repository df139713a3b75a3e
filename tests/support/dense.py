"""Plain dense computations, straight from the formulas, that share no code with the project."""

import numpy as np
from scipy.linalg import block_diag
from scipy.spatial.transform import Rotation


def datum_basis(positions, datum):
    """G: the columns span the changes of datum."""
    count, size = positions.shape
    centred = (positions - positions.mean(axis=0)) / np.ptp(positions)
    columns = [np.tile(axis, count) for axis in np.eye(size)] if datum != "none" else []
    if datum in ("rigid", "similarity") and size == 2:
        columns.append((centred[:, ::-1] * [-1, 1]).ravel())
    if datum in ("rigid", "similarity") and size == 3:
        columns += [np.cross(axis, centred).ravel() for axis in np.eye(3)]
    if datum == "similarity" and size > 1:
        columns.append(centred.ravel())
    return np.array(columns).reshape(-1, count * size).T


def s_matrix(positions, datum, weights):
    basis = datum_basis(positions, datum)
    return np.eye(len(basis)) - basis @ np.linalg.solve(basis.T @ weights @ basis, basis.T @ weights)


def selector(count, size, rows):
    return np.diag(np.repeat(np.isin(np.arange(count), rows), size).astype(float))


def random_blocks(random, count, size, sigma=0.002):
    """Unequal, with correlated axes."""
    roots = (np.eye(size) + 0.3 * random.normal(size=(count, size, size))) * random.uniform(
        0.5, 2, (count, 1, 1)
    )
    return sigma**2 * (roots @ roots.transpose(0, 2, 1) + 0.1 * np.eye(size))


def random_full(random, count, size, sigma=0.002):
    root = random.normal(size=(count * size, count * size)) * sigma / np.sqrt(count * size)
    return root @ root.T + block_diag(*random_blocks(random, count, size, sigma))


def draw(random, covariance, size):
    """Errors (n, k) with a covariance, per point or full, that may be singular."""
    matrix = block_diag(*covariance) if covariance.ndim == 3 else covariance
    values, vectors = np.linalg.eigh(matrix)
    return (vectors @ (np.sqrt(np.maximum(values, 0)) * random.normal(size=len(values)))).reshape(-1, size)


def rotation(random, size):
    if size == 3:
        return Rotation.from_rotvec(random.normal(size=3)).as_matrix()
    return Rotation.from_euler("z", random.uniform(0, 6.28)).as_matrix()[:2, :2] if size == 2 else np.eye(1)


def incidence(count, pairs):
    matrix = np.zeros((len(pairs), count))
    for row, (start, end) in enumerate(pairs):
        matrix[row, start], matrix[row, end] = -1, 1
    return matrix


def criterion(positions, sigma_1km):
    """The isotropic Taylor-Karman matrix of one axis in the free datum, in cm²."""
    distances = np.linalg.norm(positions[:, None] - positions, axis=2) / 1000
    centring = np.eye(len(positions)) - 1 / len(positions)
    return centring @ (-((100 * sigma_1km) ** 2) / 2 * distances) @ centring


def equivalence(positions, pairs, weights, sigma_1km):
    design = incidence(len(positions), pairs)
    cofactor = np.linalg.pinv(design.T * weights @ design, 1e-11)
    return np.linalg.eigvals(cofactor @ np.linalg.pinv(criterion(positions, sigma_1km), 1e-11)).real.max()


def within_chance(hits, trials, rate):
    """Whether a count is within four standard deviations of its binomial expectation."""
    return abs(hits - trials * rate) <= 4 * np.sqrt(trials * rate * (1 - rate))
