"""Makes the functions that follow a reference along its links, to one subject or to many."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from flanke.kb.terms.logic import ABSENT, UNKNOWN
from flanke.kb.terms.model import Reference

from .trace import How, Step, StepMaker, Subject, new_step

_LIST, _NO_LINK = How.LIST, How.NO_LINK


def along_one_link(reference: Reference, fetch: StepMaker) -> StepMaker:
    text, term, name = reference.text, reference.term, reference.term.id
    first, *later = (hop.link for hop in reference.hops)

    def follow_one(subject: Subject) -> Step:
        reached: Any = subject.links.get(first)
        step = subject.steps[text] = (
            new_step(subject, term, ABSENT, _NO_LINK) if reached is None else reached.steps.get(name) or fetch(reached)
        )
        return step

    def follow(subject: Subject) -> Step:
        last = subject
        reached: Any = subject.links.get(first)
        for link in later:
            if reached is not None:
                last, reached = reached, reached.links.get(link)
        step = subject.steps[text] = (
            new_step(last, term, ABSENT, _NO_LINK) if reached is None else reached.steps.get(name) or fetch(reached)
        )
        return step

    return follow if later else follow_one


def along_many_links(reference: Reference, fetch: StepMaker, ask: Callable[[Subject, str], Step]) -> StepMaker:
    """A single link that leads nowhere leaves an absent item. A filter that is unknown adds an unknown one."""
    text, term, name = reference.text, reference.term, reference.term.id
    (first, first_only), *later = reference.hops

    def kept(subjects: list[Any], only: str, filters: list[Step]) -> list[Any]:
        passed = []
        for each in subjects:
            if each:
                test = each.steps.get(only) or ask(each, only)
                filters.append(test)
                if test.value is True:
                    passed.append(each)
        return passed

    def gather_nearby(subject: Subject) -> Step:
        """The common case: one link to many subjects, and from each at most single links that lead somewhere."""
        reached: Any = subject.links.get(first)
        if type(reached) is not list:
            return gather(subject)
        items, values, filters = [], [], []
        for each in reached:
            if first_only:
                filters.append(test := each.steps.get(first_only) or ask(each, first_only))
                if test.value is not True:
                    if test.value is UNKNOWN:
                        return gather(subject)
                    continue
            if later:
                for link, only in later:
                    if only or type(each := each.links.get(link)) is not Subject:
                        return gather(subject)
            items.append(item := each.steps.get(name) or fetch(each))
            values.append(item.value)
        step = subject.steps[text] = new_step(subject, term, tuple(values), _LIST, (len(items), *items, *filters))
        return step

    def gather(subject: Subject) -> Step:
        filters: list[Step] = []
        reached: Any = subject.links.get(first)
        if type(reached) is not list:
            reached = [] if subject.kind.links[first].many else [reached]
        if first_only:
            reached = kept(reached, first_only, filters)
        for link, only in later:
            onward: list[Any] = []
            for each in reached:
                linked = each.links.get(link) if each else None
                if type(linked) is list:
                    onward += linked
                elif linked or each is None or not each.kind.links[link].many:
                    onward.append(linked)
            reached = kept(onward, only, filters) if only else onward
        items, values = [], []
        for each in reached:
            item = each.steps.get(name) or fetch(each) if each else new_step(subject, term, ABSENT, _NO_LINK)
            items.append(item)
            values.append(item.value)
        for test in filters:
            if test.value is UNKNOWN:
                values.append(UNKNOWN)
        step = subject.steps[text] = new_step(subject, term, tuple(values), _LIST, (len(items), *items, *filters))
        return step

    return gather_nearby
