"""Wind-resource statistics that hold on rounded records full of calms."""

from importlib.metadata import version

__version__ = version("harmattan")
