"""The workflows, built in code so that they can be translated; `make generated` writes the .model3."""

from .baselines_to_deformation import BaselinesToDeformation
from .ed50_to_sessions import Ed50ToSessions
from .observations_to_deformation import ObservationsToDeformation

MODELS = (BaselinesToDeformation, ObservationsToDeformation, Ed50ToSessions)
