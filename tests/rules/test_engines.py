"""durable-rules and the direct evaluator must agree on every one of the real rules."""

import sys
import threading
from random import Random

import pytest

import flanke
from flanke.kb.terms.logic import ABSENT, UNKNOWN
from flanke.rules.engine import direct
from flanke.rules.engine.encoding import Encoder
from flanke.rules.engine.resolution import resolve
from flanke.rules.engine.rule_base import DIRECT, DURABLE, available_engine, standard_rules
from flanke.solver.inference.evaluator import Evaluator
from flanke.solver.inference.trace import Evidence, How, Subject, new_step
from support import EXAMPLES

TOPICS = {topic.name: topic for topic in standard_rules().all_topics() if topic.facts}
needs_durable = pytest.mark.skipif(available_engine() == DIRECT, reason="durable-rules does not run here")


def drawn_facts(topic, count):
    """Seeded values on, just beside and far from the topic's limits, and the two ways of having none."""
    parts = [part for rule in topic.rules for condition in rule.conditions for part in condition.comparisons]

    def candidates(reference):
        limits = [part.limit for part in parts if part.left.text == reference.text and not part.presence]
        if reference.term.type == "number":
            steps = (0, 0, 1e-9, -1e-9, 1e-4, -1e-4, 1, -1)
            known = [
                limit + step for limit in [each for each in limits if type(each) is float] or [50.0] for step in steps
            ]
            known += [1e-7, 1e14]
        else:
            known = list(reference.term.choices) or (
                [True, False] if reference.term.type == "flag" else ["A", "B", "9"]
            )
        return known * 3 + [UNKNOWN, ABSENT] * max(1, len(known) // 2)

    random, pools = Random(topic.name), [candidates(reference) for reference in topic.facts.values()]
    for drawn in range(count):
        values, present = [random.choice(pool) for pool in pools], [random.random() < 0.5 for _ in pools]
        if drawn % 3 == 0:  # among many facts, one would otherwise nearly always be unknown
            values = [ABSENT if value is UNKNOWN else value for value in values]
        given = {name for name, there in zip(topic.facts, present, strict=True) if there}
        yield values, present, direct.Facts(dict(zip(topic.facts, values, strict=True)), given)


@needs_durable
@pytest.mark.parametrize("name", TOPICS)
def test_durable_rules_fires_what_the_direct_evaluator_does(name):
    from flanke.rules.engine.durable_matcher import DurableMatcher

    topic = TOPICS[name]
    encoder = Encoder(topic)
    matcher = DurableMatcher(topic, encoder)
    for values, present, facts in drawn_facts(topic, 30 * len(topic.facts)):
        assert matcher.match(encoder.encode(values, present)) == direct.match(topic, facts), facts


@pytest.mark.parametrize("name", TOPICS)
def test_asking_only_what_is_needed_and_remembering_it_decides_the_same(name):
    topic, evaluator = TOPICS[name], Evaluator(standard_rules())
    for values, present, _ in drawn_facts(topic, 80):
        subject = Subject(None, "drawn", None)
        for (text, reference), value, there in zip(topic.facts.items(), values, present, strict=True):
            subject.steps[text] = new_step(subject, reference.term, value, How.GIVEN if there else How.DEFAULT)
        facts = Evidence(subject.steps).facts
        assert evaluator.consult(subject, topic).decision == resolve(topic, direct.match(topic, facts), facts), facts


def test_durable_rules_is_on_the_main_path_where_it_runs():
    runs_here = sys.version_info < (3, 13) and sys.platform != "win32"
    assert standard_rules().engine == (DURABLE if runs_here else DIRECT)


@needs_durable
def test_matching_starts_no_thread_and_keeps_no_state():
    """durable-rules runs out of memory at the 1,025th state that is not deleted."""
    from flanke.rules.engine.durable_matcher import DurableMatcher

    threads = threading.active_count()
    topic = TOPICS["junction.lab_length"]
    matcher = DurableMatcher(topic, Encoder(topic))
    assert {matcher.match([count % 2]) for count in range(1500)} == {(True, True), (True, False)}
    flanke.check(EXAMPLES / "masonry-floor.yaml")
    assert threading.active_count() == threads
