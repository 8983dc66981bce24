"""The `pilecode` command."""

import atexit
import gc
import io
import os
import pkgutil
import sys
from importlib import import_module
from typing import Any

import click

from pilecode.errors import Refusal
from pilecode.garbage import SELDOM
from pilecode.text import say
from pilecode.tools import commands
from pilecode.tools.exits import run_and_exit
from pilecode.tools.options import EXIT_REFUSED
from pilecode.tools.progress_line import progress_on_terminal

_MAX_FAULTS_SHOWN = 100
_REFUSED = say("Refused:", "Расчёт не выполнен:")


class _Commands(click.Group):
    """Each module of `commands` is a command, loaded only when it is called."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(module.name for module in pkgutil.iter_modules(commands.__path__))

    def get_command(self, ctx: click.Context, cmd_name: str) -> Any:
        return import_module(f"{commands.__name__}.{cmd_name}").command if cmd_name in self.list_commands(ctx) else None

    def invoke(self, ctx: click.Context) -> Any:
        try:
            with progress_on_terminal(lambda: ctx.meta.get("lang", "en")):
                return super().invoke(ctx)
        except Refusal as error:
            lang = ctx.meta.get("lang", error.lang)
            lines = [f"  {fault.describe(lang)}" for fault in error.faults[:_MAX_FAULTS_SHOWN]]
            more = [f"  … ({len(error.faults)})"] if len(error.faults) > _MAX_FAULTS_SHOWN else []
            click.echo("\n".join([_REFUSED[lang], *lines, *more]), err=True)
            ctx.exit(EXIT_REFUSED)
        except EOFError as error:  # Click would take it for the user's wish to stop.
            raise RuntimeError(repr(error)) from error
        finally:
            ctx.ensure_object(dict).update(lang=ctx.meta.get("lang", "en"))


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="pilecode")
def cli() -> None:
    """Russian foundation-design codes as a knowledge base. Start with `list`, `new` and `run`.

    Exit status: 0 done, 1 a check fails, 2 refused, 70 a fault of the program, 130 interrupted.
    """


def main() -> None:
    # Starting a pool of BLAS threads takes longer than a whole calculation.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(*SELDOM)
    # Python's last collection would take apart what the system is about to free anyway.
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        # Redirected output on Windows would otherwise take a code page that has no γ.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    chosen = {"lang": "en"}
    run_and_exit(lambda: cli(prog_name="pilecode", standalone_mode=False, obj=chosen), lambda: chosen["lang"])
