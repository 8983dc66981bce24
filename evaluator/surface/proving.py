"""Mutation of rules and sweeps of inputs."""

from pilecode.proving.changes import KINDS
from pilecode.proving.continuity import Jump
from pilecode.proving.lists import headed
from pilecode.proving.mutation import MutationReport, mutate
from pilecode.proving.sweeping import CASES, SweepReport, sweep

__all__ = ["CASES", "KINDS", "Jump", "MutationReport", "SweepReport", "headed", "mutate", "sweep"]
