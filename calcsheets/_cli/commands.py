"""The commands and their options. Each imports what it needs when it runs, which keeps --help quick."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from calcsheets._cli.listing import Subject, show_list
from calcsheets._cli.new import start_project
from calcsheets._cli.outcome import Order
from calcsheets._cli.terminal import guarded, say

FORMATS = ("pdf", "html", "json", "xlsx")
_USUAL_FORMATS = "pdf,json"


class ReportLanguage(StrEnum):
    en = "en"
    nb = "nb"
    is_ = "is"


app = typer.Typer(
    help="Eurocode 8 calculation reports that a checker can follow line by line.",
    epilog="Exit codes: 0, no check fails; 1, a check fails, or with --strict is not assessed; 2, nothing was built.",
    no_args_is_help=True,
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)

_PROJECT_HELP = "A folder with project.toml, or a TOML file."
_STORED_HELP = "A project, a results file or a PDF report."
_Settings = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="KEY=VALUE", help="Replace a value for this run, as in site.ground_type=B."),
]
_Project = Annotated[Path, typer.Argument(metavar="PROJECT", help=_PROJECT_HELP, readable=False)]
_Output = Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="Where to write.")]
_Formats = Annotated[str, typer.Option("--format", metavar="LIST", help=f"Any of {','.join(FORMATS)}.")]
_Language = Annotated[
    ReportLanguage | None, typer.Option(case_sensitive=False, help="Replaces the project's language.")
]
_Since = Annotated[
    Path | None, typer.Option(metavar="OLD", help="Mark what changed since this project, results file or PDF.")
]
_CheckersCopy = Annotated[bool, typer.Option("--checkers-copy", help="Add a tick column and a margin.")]
_Strict = Annotated[bool, typer.Option("--strict", help="Exit with 1 if the report is incomplete.")]


def _show_version(asked: bool) -> None:
    if asked:
        from calcsheets._record.proof import program_version

        say(f"calcsheets {program_version()}")
        raise typer.Exit


@app.callback()
def _common_options(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version and exit.")
    ] = False,
) -> None:
    pass


@app.command()
def build(
    # readable=False: a project that cannot be read must not stop the others.
    projects: Annotated[list[Path], typer.Argument(metavar="PROJECT", help=_PROJECT_HELP, readable=False)],
    output: _Output = Path("output"),
    formats: _Formats = _USUAL_FORMATS,
    language: _Language = None,
    settings: _Settings = None,
    since: _Since = None,
    checkers_copy: _CheckersCopy = False,
    strict: _Strict = False,
) -> None:
    """Write the report and the results file of each project."""
    order = Order(output, _suffixes(formats), _overrides(settings, language), since, checkers_copy, strict)
    if since and len(projects) > 1:
        raise typer.BadParameter("it compares one project. Build each by itself.", param_hint="--since")
    from calcsheets._cli.build import build_projects

    raise typer.Exit(build_projects(projects, order))


@app.command()
def watch(
    project: _Project,
    output: _Output = Path("output"),
    formats: _Formats = _USUAL_FORMATS,
    language: _Language = None,
    settings: _Settings = None,
    since: _Since = None,
    checkers_copy: _CheckersCopy = False,
) -> None:
    """Build a project again whenever it is saved, until Ctrl-C."""
    order = Order(output, _suffixes(formats), _overrides(settings, language), since, checkers_copy)
    try:
        from calcsheets._cli.watch import watch_project

        raise typer.Exit(watch_project(project, order))
    except KeyboardInterrupt:
        say("Stopped.")


@app.command()
def check(
    project: _Project,
    settings: _Settings = None,
    strict: _Strict = False,
) -> None:
    """Show a project's verdicts, and write no files."""
    overrides = _overrides(settings)
    from calcsheets._cli.verdicts import check_project

    raise typer.Exit(guarded(lambda: check_project(project, overrides, strict), project))


@app.command()
def explain(
    project: _Project,
    key: Annotated[str, typer.Argument(metavar="KEY", help="A key of the results, such as lateral_force.x.F_b.")],
    settings: _Settings = None,
    depth: Annotated[int | None, typer.Option(min=1, metavar="N", help="Show only so many levels.")] = None,
) -> None:
    """Show how a value or a check was worked out, down to the inputs."""
    overrides = _overrides(settings)
    from calcsheets._cli.explain import explain_result

    raise typer.Exit(guarded(lambda: explain_result(project, key, overrides, depth), project))


@app.command()
def diff(
    old: Annotated[Path, typer.Argument(metavar="OLD", help=_STORED_HELP, readable=False)],
    new: Annotated[Path, typer.Argument(metavar="NEW", help=_STORED_HELP, readable=False)],
) -> None:
    """Show changed inputs, then verdicts, then values. Exit 1 if anything differs."""
    from calcsheets._cli.diff import show_differences

    raise typer.Exit(guarded(lambda: show_differences(old, new)))


@app.command()
def verify(
    report: Annotated[Path, typer.Argument(metavar="REPORT.pdf", help="A PDF report.", readable=False)],
    run_code: Annotated[bool, typer.Option("--run-code", help="Let its attached Python and templates run.")] = False,
) -> None:
    """Recalculate a PDF from its attachments. Exit 1 if it differs, 2 if it cannot be verified."""
    from calcsheets._cli.verify import verify_report

    raise typer.Exit(guarded(lambda: verify_report(report, run_code), report))


@app.command()
def verification(output: _Output = Path("output")) -> None:
    """Write the manual that sets published figures beside ours. Exit 1 if one differs for no known reason."""
    from calcsheets._cli.verification import write_manual

    raise typer.Exit(guarded(lambda: write_manual(output)))


@app.command()
def new(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The new project's folder.")],
    example: Annotated[
        str | None, typer.Option("--from", metavar="EXAMPLE", help="Copy one of `calcsheets list examples`.")
    ] = None,
) -> None:
    """Start a project. No file is ever overwritten."""
    raise typer.Exit(guarded(lambda: start_project(folder, example)))


@app.command("list")
def list_(
    subject: Annotated[Subject, typer.Argument(help="What to list.")],
    project: Annotated[
        Path | None, typer.Option("--project", metavar="PROJECT", help="Add this project's own sheets or clauses.")
    ] = None,
) -> None:
    """List the sheets, clauses, annexes or examples."""
    raise typer.Exit(guarded(lambda: show_list(subject, project), project))


def _suffixes(formats: str) -> list[str]:
    asked = [name.strip().lower() for name in formats.split(",")]
    for name in asked:
        if name not in FORMATS:
            fix = f"Choose from {', '.join(FORMATS)}, as in pdf,json."
            raise typer.BadParameter(f"{name!r} is not a format. {fix}", param_hint="--format")
    return [name for name in FORMATS if name in asked]


def _overrides(settings: list[str] | None, language: ReportLanguage | None = None) -> dict[str, str]:
    overrides: dict[str, str] = {}
    for setting in settings or []:
        key, _, value = (part.strip() for part in setting.partition("="))
        if not key or not value:
            raise typer.BadParameter(
                f'{setting!r} is not KEY=VALUE. Write it like --set "site.a_gR=0.7 m/s2".', param_hint="--set"
            )
        if overrides.setdefault(key, value) != value:
            raise typer.BadParameter(f"{key!r} is given two values. Keep one.", param_hint="--set")
    return overrides | ({"project.language": language.value} if language else {})
