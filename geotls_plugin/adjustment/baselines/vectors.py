"""The former home of these names."""

from ..vectors import Baselines, Cluster, split_clusters

__all__ = ["Baselines", "Cluster", "split_clusters"]
