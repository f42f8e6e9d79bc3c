"""The routes of the plan editor. Like the others, they are coroutines and so take turns."""

from __future__ import annotations

from typing import Annotated

from fastapi import APIRouter, Query, Request, Response
from fastapi.concurrency import run_in_threadpool

from flanke.documents.language import Lang
from flanke.explain.words.wording import Words
from flanke.rules.engine.rule_base import standard_rules
from flanke.web.guard import MAX_UNDERLAY_MB
from flanke.web.messages import AboutCheck, Draft, Source
from flanke.web.workspace import Workspace

from . import builds, messages
from .advice import advise
from .files import templates, underlays
from .files.imports import Imports
from .files.saving import save_as
from .forms import Forms
from .partial.sheets import Sheet, sheet_of
from .reasons import reasons
from .text import changes
from .text.drafts import DraftFile, draft_file
from .verdicts import titles, verdicts
from .view import Viewer


def editor_routes(workspace: Workspace) -> APIRouter:
    routes, imports = APIRouter(prefix="/editor"), Imports()

    def file_of(draft: Draft) -> DraftFile:
        path, names, ages = workspace.whereabouts(draft)
        return draft_file(path, draft.text, names, ages)

    def sheet(draft: Draft) -> Sheet:
        return sheet_of(file_of(draft), draft.variant, draft.level)

    @routes.post("/change", summary="The text after these ops, with its comments kept")
    async def change(draft: messages.Change) -> messages.NewText:
        file = file_of(draft)
        document = changes.changed(file.editable(draft.variant), file.rules, draft.ops)
        return messages.NewText(text=file.text_saying(draft.variant, document))

    @routes.post("/confirm", summary="The text with what an import has guessed taken as the planner's own")
    async def confirm(draft: messages.Confirming) -> messages.NewText:
        file = file_of(draft)
        document = changes.confirmed(file.editable(draft.variant), file.shape, map(tuple, draft.places))
        return messages.NewText(text=file.text_saying(draft.variant, document))

    @routes.post("/view", summary="The geometry and the faults, without solving")
    async def view(draft: Draft) -> messages.View:
        return Viewer(sheet(draft), Words(draft.lang), lambda name: underlays.size_of(name, workspace.started)).view()

    @routes.post("/verdicts", summary="The marks on the plan and the open questions, also of a half-drawn building")
    async def marks(draft: Draft) -> messages.Verdicts:
        return verdicts(sheet(draft), Words(draft.lang))

    @routes.post("/titles", summary="What these checks are called, by their ids")
    async def titles_of(draft: messages.AboutChecks) -> dict[str, str]:
        return titles(sheet(draft), draft.checks, Words(draft.lang))

    @routes.post("/check", summary="The reasons of one check, its paths on the plan, and the fields that bear on it")
    async def check(draft: AboutCheck) -> messages.Reasons:
        return reasons(sheet(draft), draft.check, Words(draft.lang))

    @routes.post("/advise", summary="Proposals for one check, each with the ops that work it in")
    async def advice(draft: AboutCheck) -> messages.Advice:
        return advise(sheet(draft), draft.check, Words(draft.lang))

    @routes.post("/form", summary="The fields and lists of whatever stands, or may stand, at a place")
    async def form(draft: messages.AtPlace) -> messages.Form:
        return Forms(sheet(draft), Words(draft.lang)).form(tuple(draft.place))

    @routes.post("/construction", summary="What a construction or lining comes to by itself")
    async def construction(draft: messages.AtPlace) -> messages.Calculated:
        return builds.calculated(file_of(draft), draft.variant, tuple(draft.place), Words(draft.lang))

    @routes.get("/catalog", summary="The catalogue's entries for one use")
    async def catalog(
        use: Annotated[str, Query(alias="for", description=", ".join(builds.USES))] = "",
        words: str = "",
        lang: Lang = "en",
    ) -> messages.Catalog:
        return builds.catalog(standard_rules(), use, words, lang)

    @routes.get("/templates")
    async def list_templates(lang: Lang = "en") -> list[messages.Template]:
        return templates.listing(lang)

    @routes.get("/templates/{name}")
    async def template(name: str, lang: Lang = "en") -> Source:
        return templates.source(name, lang)

    @routes.post("/underlay", summary=f"Takes in a PDF, PNG or JPEG of up to {MAX_UNDERLAY_MB} MB")
    async def add_underlay(request: Request, page: Annotated[int, Query(ge=1, le=100_000)] = 1) -> messages.Picture:
        return await run_in_threadpool(underlays.taken_in, await request.body(), page)

    @routes.get("/underlay/{file}", response_class=Response)
    async def underlay(file: str) -> Response:
        data, media_type = underlays.picture(file, workspace.started)
        return Response(data, media_type=media_type)

    @routes.post("/save", summary="Writes a project with its underlays, finished or not")
    async def save(draft: messages.SavingAs) -> Source:
        return save_as(workspace, file_of(draft), draft.file_name, overwrite=draft.overwrite, stamp=draft.stamp)

    @routes.post("/import", summary="Starts to import an IFC model")
    async def start_import(
        request: Request, name: str = "model.ifc", unit_pattern: str = "", lang: Lang = "en"
    ) -> messages.Job:
        return imports.start(await request.body(), name, unit_pattern, lang)

    @routes.get("/import/{job}", summary="How far an import has come, and in the end its project")
    async def import_job(job: str) -> messages.Job:
        return imports.job(job)

    @routes.delete("/import/{job}", summary="Stops an import")
    async def cancel_import(job: str) -> None:
        imports.cancel(job)

    @routes.post("/merge", summary="The text with a revised model worked in, and where the two disagree")
    async def merge(draft: messages.Merging) -> messages.Merged:
        return imports.merged(draft.job, file_of(draft), draft.lang)

    return routes
