import pytest

from flanke.solver.parts.later import later


def test_links_whose_making_was_interrupted_are_made_again():
    calls = []

    def rest():
        calls.append(None)
        if len(calls) == 1:
            raise KeyboardInterrupt
        return {"paths": ["Ff"]}

    links = later({"part": "wall"}, ("paths",), rest)
    assert (links.get("part"), links.get("spectrum"), calls) == ("wall", None, [])
    with pytest.raises(KeyboardInterrupt):
        links.get("paths")
    assert (links.get("paths"), links["paths"], len(calls)) == (["Ff"], ["Ff"], 2)
