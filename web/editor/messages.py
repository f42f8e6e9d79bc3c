"""What the editor's routes take and give. Lengths are in metres, with y pointing north."""

from __future__ import annotations

from typing import Annotated, Any, Literal

from pydantic import BaseModel, Field, FiniteFloat, JsonValue, StrictInt, StrictStr

from flanke.web.messages import Control, Draft, Explanation, Source, Verdict

Keys = list[str | int]
AskedPlace = Annotated[list[StrictStr | StrictInt], Field(max_length=16)]
Target = Annotated[AskedPlace, Field(min_length=1)]
Point = tuple[float, float]


class SetOp(BaseModel):
    """Makes the way there. A position equal to a list's length appends, and null writes null."""

    op: Literal["set"]
    place: Target
    value: JsonValue


class TypeOp(BaseModel):
    """As typed in a form, with `;` between several values. Empty deletes."""

    op: Literal["type"]
    place: Target
    text: str = Field(max_length=20_000)


class DeleteOp(BaseModel):
    """Also drops what then refers to nothing."""

    op: Literal["delete"]
    place: Target


class RenameOp(BaseModel):
    """References follow."""

    op: Literal["rename"]
    place: Target
    name: str


class OutlineOp(BaseModel):
    """Of a room. A rectangle is written as `x` and `y`."""

    op: Literal["outline"]
    place: Target
    points: list[tuple[FiniteFloat, FiniteFloat]] = Field(min_length=3, max_length=1000)


class CopyOp(BaseModel):
    """The copy follows its original. That of a storey gets the level above the highest."""

    op: Literal["copy"]
    place: Target
    name: str = ""


Op = Annotated[SetOp | TypeOp | DeleteOp | RenameOp | OutlineOp | CopyOp, Field(discriminator="op")]


class Change(Draft):
    ops: list[Op] = Field(max_length=5000)


class AtPlace(Draft):
    place: AskedPlace


class Confirming(Draft):
    places: list[AskedPlace] = Field(max_length=5000, description="Of single values, or of all that lies under them")


class NewText(BaseModel):
    text: str


class Fault(BaseModel):
    message: str
    place: Keys
    form: Keys = Field(description="The place of the form in which it is mended")
    line: int | None
    storey: str | None
    at: Point | None
    is_gap: bool = Field(default=False, description="Nothing is wrong there; a choice has not been made yet")


class Room(BaseModel):
    name: str
    place: Keys
    title: str
    outline: list[Point] = Field(description="Empty where it cannot be read")
    use: str | None
    unit: str | None
    area_m2: float
    has_stair: bool
    inferred: list[str] = Field(description="The keys whose values an import has guessed")
    open: list[str] = Field(description="`use` and `unit`, where they are still to be given")


class Wall(BaseModel):
    polygon: list[Point]
    role: str
    title: str
    construction: str | None
    thickness_m: float
    place: Keys = Field(description="Of its override")
    role_place: Keys
    rooms: list[str]


class Opening(BaseModel):
    place: Keys
    type: str
    centre: Point
    direction: Point = Field(description="Along its wall, of length one")
    width_m: float
    in_roof: bool = False


class Underlay(BaseModel):
    file: str
    metres_per_pixel: float
    origin: Point = Field(description="Of the picture's top left corner")
    width_px: int | None = Field(default=None, description="None where the picture is not found")
    height_px: int | None = None


class Roof(BaseModel):
    place: Keys
    ridges: list[tuple[Point, Point]] = Field(description="Of the storey's roof and its rooms' own")
    pitch_deg: float | None


class Storey(BaseModel):
    name: str
    place: Keys
    levels: list[int]
    height_m: float | None
    underlay: Underlay | None
    roof: Roof | None
    rooms: list[Room]
    walls: list[Wall]
    openings: list[Opening]
    thickness_m: dict[str, float] = Field(description="By wall role, for snapping")


class Role(BaseModel):
    place: Keys
    section: Literal["walls", "floors"]
    role: str
    title: str
    construction: str | None
    lining: str | None
    used: bool = Field(description="Whether the plan has such a part")


class View(BaseModel):
    document: dict[str, Any]
    storeys: list[Storey] = Field(description="From the bottom up")
    faults: list[Fault]
    uses: dict[str, str] = Field(description="Labels by key")
    common_uses: list[str] = Field(description="Those of rooms that belong to no dwelling")
    units: list[str]
    constructions: dict[str, str] = Field(description="Titles by name, also of the catalogue entries in use")
    linings: dict[str, str]
    roles: list[Role]
    thickness_m: dict[str, float] = Field(description="By wall role. Without a construction it is only a drawing aid")


class EditorControl(Control):
    kind: Literal["number", "text", "flag", "choice", "list", "reference"] = Field(
        description="A list has `;` between its values, and `choices` where they are from a set"
    )
    common: bool = False
    inferred: bool = False
    default: str = Field(default="", description="What holds while it is empty")
    fault: str | None = None
    catalog: str = Field(
        default="", description="Of a reference: the `for` of the catalogue entries that it may also name"
    )


class MarkedCheck(BaseModel):
    id: str
    verdict: Verdict
    title: str = Field(default="", description="Only for the first of a mark; `titles` has the others")
    comparison: str = Field(default="", description="Only for the first of a mark")


class AboutChecks(Draft):
    checks: list[str]


class Mark(BaseModel):
    storey: str
    level: int = Field(description="That of its worst check")
    at: Point
    kind: Literal["wall", "floor", "facade", "door", "stair"]
    verdict: Verdict
    margin: str = Field(description="With its sign; empty where there is none")
    checks: list[MarkedCheck] = Field(description="Of all the storey's repeats, worst first")


class Question(BaseModel):
    message: str
    why: str = Field(default="", description="Why the value is needed, where that takes more than the message")
    control: EditorControl | None = Field(description="None where only a new entry at `form` settles it")
    form: Keys
    storey: str | None
    at: Point | None
    checks: int = Field(description="How many wait for it")


class Verdicts(BaseModel):
    verdict: Verdict
    summary: str
    complete: bool
    marks: list[Mark]
    questions: list[Question]
    faults: list[Fault] = Field(default=[], description="Those that only solving finds, beyond the view's")


class DrawnPath(BaseModel):
    title: str
    share: float
    storey: str
    points: list[Point]


class Reasons(BaseModel):
    title: str
    verdict: Verdict
    verdict_text: str
    comparison: str
    sections: list[tuple[str, list[str]]]
    figures: list[tuple[str, str, str]] = Field(description=Explanation.model_fields["figures"].description)
    controls: list[EditorControl] = Field(description="What is needed comes first")
    paths: list[DrawnPath]


class Proposal(BaseModel):
    title: str
    lines: list[str]
    ops: list[Op]


class Advice(BaseModel):
    proposals: list[Proposal]
    text: str = Field(description="What else there is to say, such as why there is no proposal")


class FormEntry(BaseModel):
    place: Keys
    title: str
    present: bool = Field(default=True, description="Whether anything stands there yet")
    fault: bool = False


class SubPlaces(BaseModel):
    """Each entry has a form. To add one, set `blank` at `place` plus a new name, or plus the number of entries."""

    place: Keys
    title: str
    kind: Literal["names", "list", "fixed"] = Field(description="Of `fixed`, all that can be is listed")
    entries: list[FormEntry]
    blank: JsonValue = None
    names: dict[str, str] = Field(default={}, description="Where only certain names can be added: their titles")
    common: bool = False


class Form(BaseModel):
    title: str
    controls: list[EditorControl]
    lists: list[SubPlaces]


class Figure(BaseModel):
    symbol: str
    label: str
    value: str


class Calculated(BaseModel):
    title: str
    figures: list[Figure]
    notes: list[str]


class CatalogEntry(BaseModel):
    name: str
    title: str
    group: str
    figures: list[str]
    thickness_m: float | None


class Catalog(BaseModel):
    entries: list[CatalogEntry]


class Template(BaseModel):
    name: str
    title: str
    description: str


class Picture(BaseModel):
    file: str
    width_px: int
    height_px: int
    pages: int


class SavingAs(Draft):
    file_name: str = Field(max_length=200)
    overwrite: bool = False
    stamp: str | None = Field(
        default=None, description="To save again: that of the file as it was last opened or saved"
    )


class Job(BaseModel):
    id: str
    state: Literal["running", "done", "failed"]
    progress: float = Field(description="From 0 to 1")
    message: str
    source: Source | None = Field(default=None, description="Once it is done; its notes are the summary")
    problems: list[str] = []


class Merging(Draft):
    job: str = Field(description="A finished import of the revised model")


class Merged(BaseModel):
    text: str
    notes: list[str]
    conflicts: list[str]
