"""The links or facts of a subject, of which the costly ones are worked out when the first of them is asked for."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping
from typing import Any, TypeVar

V = TypeVar("V")


class _Whole(dict[str, Any]):
    __slots__ = ("pending", "rest")
    pending: Collection[str]
    rest: Callable[[], Mapping[str, Any]]


class _Partial(_Whole):
    __slots__ = ()

    def _filled(self) -> _Whole:
        whole: _Whole = self
        whole.__class__ = _Whole  # from here on it is read as fast as any dict
        try:
            rest = whole.rest()
        except BaseException:
            whole.__class__ = _Partial  # or after Ctrl+C a check would go on without its paths
            raise
        assert all(key in self.pending for key in rest)
        whole.update(rest)
        del whole.rest
        return whole

    def __missing__(self, key: str) -> Any:
        return self._filled()[key]

    def __contains__(self, key: object) -> bool:
        return dict.__contains__(self._filled() if key in self.pending else self, key)

    def get(self, key: str, default: Any = None) -> Any:
        return dict.get(self._filled() if key in self.pending else self, key, default)

    def __iter__(self) -> Any:
        return iter(self._filled())

    def keys(self) -> Any:
        return self._filled().keys()

    def values(self) -> Any:
        return self._filled().values()

    def items(self) -> Any:
        return self._filled().items()


def later(known: Mapping[str, V], pending: Collection[str], rest: Callable[[], Mapping[str, V]]) -> dict[str, V]:
    """`rest` gives those of the `pending` keys that have a value."""
    entries = _Partial(known)
    entries.pending, entries.rest = pending, rest
    return entries
