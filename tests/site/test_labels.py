"""Labels that do not collide, by the boxes that matplotlib really draws."""

from itertools import combinations

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st
from matplotlib.backends.backend_agg import FigureCanvasAgg

from geotls.geotls_plugin.coordinates.frames import PlanView
from geotls.geotls_plugin.coordinates.points import Points
from geotls.geotls_plugin.report.maps import Map


@settings(max_examples=6)
@given(st.integers(0, 1000), st.integers(5, 30))
def test_labels_on_a_map_keep_apart_and_inside(seed, count):
    random = np.random.default_rng(seed)
    xy = random.normal(0, [200, 60], (count, 2))
    xy[1] = xy[0] + 1  # twin marks
    names = [
        f"{'WWW' if number % 2 else 'ii'}{number}" + "\n12.3" * (number % 3 == 0) for number in range(count)
    ]
    figure, everyone = Map(PlanView(Points(xy)), 1000.0), np.ones(count, bool)
    figure.points(everyone, "black", "o", "Points")
    figure.arrows(random.normal(0, 0.02, (count, 2)), everyone, "black")
    figure.names(names)
    figure.finish("")
    figure.figure.set_dpi(300)  # at a low resolution, letters are widened to whole pixels
    renderer = FigureCanvasAgg(figure.figure).get_renderer()
    figure.figure.draw(renderer)
    boxes = [text.get_window_extent(renderer) for text in figure.axes.texts if text.get_text()]
    assert len(boxes) == count
    assert not any(first.overlaps(second) for first, second in combinations(boxes, 2))
    assert all(box.count_contains(figure.axes.transData.transform(figure.xy)) == 0 for box in boxes)
    assert all(figure.axes.bbox.count_contains(box.corners()) == 4 for box in boxes)
