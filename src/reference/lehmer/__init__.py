"""Lehmer's seeded order in plain Python, written from docs/seeded-order.md alone."""

from lehmer.shuffler import Shuffler

__all__ = ["Shuffler"]
