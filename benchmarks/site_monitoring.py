"""A site: its errors against the truth, how seldom it calls for nothing, and its time and memory."""

from __future__ import annotations

import csv
import time

import numpy as np

import harness
from measuring import FOLDER, api, peak, process, timed
from simulated_site import EXAMPLE, SimulatedSite, dates

_OUTPUTS = {"OUTPUT": "site.gpkg", "HISTORY": "history.gpkg", "REPORT": "site.html"}


def _whole_run(folder: object) -> None:
    process("monitorsite", FOLDER=str(folder), **{key: str(FOLDER / name) for key, name in _OUTPUTS.items()})


def example() -> str:
    """Of the points that the truth has. C07A is not among them."""
    with open(harness.ROOT / "tests/site/truth.csv", encoding="utf-8") as file:
        truth = {(row[0], row[1]): np.array(row[2:], float) for row in list(csv.reader(file))[1:]}
    result = api.monitor_site(EXAMPLE)
    errors, sigmas = np.array(
        [
            (item.local[row] - truth[key], item.local_sigmas[row])
            for item in result.campaigns
            for row, name in enumerate(item.ids)
            if item.is_tested[row] and (key := (str(item.when.first), name)) in truth
        ]
    ).swapaxes(0, 1)
    plane, up = np.sqrt(np.mean(np.sum(errors[:, :2] ** 2, axis=1))), np.sqrt(np.mean(errors[:, 2] ** 2))
    ratios = np.sqrt(np.mean((errors / sigmas) ** 2, axis=0)).round(2)
    harness.start_plugin()
    seconds = timed(lambda: _whole_run(EXAMPLE), 2)[0]
    forecast = result.latest.accelerations[result.latest.rows["L5"]].dates
    return (
        f"r.m.s. {1e3 * plane:.2f} mm in the plane and {1e3 * up:.2f} mm in height, {ratios} of σ; "
        f"L5 fails {forecast}; {seconds:.1f} s with the report"
    )


def quiet(seeds: range = range(1000, 1020)) -> str:
    """The example's dam with only the crest's season."""
    calls, every, ratios = [], [], []
    for seed in seeds:
        site = SimulatedSite.dam(FOLDER / f"quiet{seed}", seed)
        for day in dates(12):
            site.observe(day, site.season(day))
        result = api.monitor_site(site.folder)
        calls += [result.findings] if result.status else []
        every += [(item.findings, item.alarm.any()) for item in result.campaigns[1:]]
        for item in result.campaigns[1:]:
            season = site.season(item.when.first)
            ratios.append(
                (item.local - [season.get(name, [0, 0, 0]) for name in item.ids]) / item.local_sigmas
            )
    loud = [codes for codes, alarm in every if codes or alarm]
    errors = np.sqrt(np.mean(np.square(ratios), axis=(0, 1))).round(2)
    return (
        f"STATUS 0 in {len(seeds) - len(calls)} of {len(seeds)} sites {calls}, and after "
        f"{len(every) - len(loud)} of {len(every)} campaigns {loud}; errors {errors} of σ"
    )


def _large(name: str, *, raw: bool) -> SimulatedSite:
    """200 points, monthly for ten years. A tenth of them creep."""
    places = np.random.default_rng(0).uniform(0, 1, (200, 3)) * [600, 600, 60] + [512_000, 4_400_000, 860]
    ids = [f"R{number}" for number in range(1, 9)] + [f"C{number}" for number in range(192)]
    site = SimulatedSite(FOLDER / name, dict(zip(ids, places)))
    site.stations = site.stations[:3]
    rows = [
        f"{key},{x:.1f},{y:.1f},{z:.1f},EPSG:5254,{'reference' * (key[0] == 'R')},0.2"
        for key, (x, y, z) in zip(ids, places)
    ]
    (site.folder / "points.csv").write_text(
        "\n".join(["id,x,y,z,crs,role,alarm", *rows, ""]), encoding="utf-8"
    )
    for number, day in enumerate(dates(120, 30)):
        (site.observe if raw else site.coordinates)(day, {key: [0.001 * number, 0, 0] for key in ids[-20:]})
    return site


def _growth(site: SimulatedSite) -> str:
    """In seconds of the processor, with both layers and the report."""
    harness.start_plugin()
    seconds = []
    for last in (dates(120, 30)[29], dates(120, 30)[-1]):
        start = time.process_time()
        outputs = {key: str(FOLDER / name) for key, name in _OUTPUTS.items()}
        status = process("monitorsite", FOLDER=str(site.folder), AS_OF=str(last), **outputs)["STATUS"]
        seconds.append(time.process_time() - start)
    return f"30 campaigns {seconds[0]:.1f} s, 120 campaigns {seconds[1]:.1f} s, STATUS {status}, {peak()}"


def many_lists() -> str:
    return _growth(_large("lists", raw=False))


def many_raw_campaigns() -> str:
    return _growth(_large("raw", raw=True))


CASES = [example, quiet, many_lists, many_raw_campaigns]
