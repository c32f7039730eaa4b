"""Runs weight policies for PythonPlugins.java, a line of JSON for a line.

Interpreter.java starts it with the first line as `setup`. Each later line
has an observation of `serve`, and gets a `step` request or an error.
"""

from __future__ import annotations

import base64
import functools
import importlib
import importlib.abc
import importlib.util
import inspect
import json
import math
import os
import re
import select
import signal
import sys
import threading
import time
import traceback
import types
from collections.abc import Callable
from importlib.machinery import ModuleSpec
from typing import Any

Policy = Callable[..., Any]


class Refusal(Exception):
    """A mistake that a traceback would not help to find."""


class Sources(importlib.abc.MetaPathFinder, importlib.abc.SourceLoader):
    """Imports the plugins from the bytes sent, each by its file's name."""

    def __init__(self, files: dict[str, str]) -> None:
        self.files = files
        self.paths: dict[str, str] = {}
        for path in files:
            name = os.path.basename(path)[:-len(".py")]
            if name in sys.modules or name in self.paths or "." in name:
                name = f"_plugin_{len(self.paths)}"
            self.paths[name] = path

    def find_spec(self, name: str, path: object = None,
                  target: object = None) -> ModuleSpec | None:
        if name not in self.paths:
            return None
        return importlib.util.spec_from_loader(name, self)

    def get_filename(self, name: str) -> str:
        return self.paths[name]

    def get_data(self, path: str) -> bytes:
        return base64.b64decode(self.files[path])


def load(client: str, files: dict[str, str]) -> list[Policy]:
    """Returns the policies that the files mark."""
    fairbeam = sys.modules["fairbeam"] = types.ModuleType("fairbeam")
    fairbeam.__file__ = "<fairbeam>"
    exec(compile(client, fairbeam.__file__, "exec"), vars(fairbeam))
    sources = Sources(files)
    sys.meta_path.insert(0, sources)
    sys.path[:0] = [os.path.dirname(path) for path in files]
    for name, path in sources.paths.items():
        try:
            importlib.import_module(name)
        except BaseException as error:
            raise Refusal(f"{path}: {explain(error)}") from None
    return list(fairbeam._POLICIES)


def imports_beside(files: dict[str, str]) -> list[str]:
    folders = {os.path.dirname(path) for path in files}
    loaded = {str(getattr(module, "__dict__", {}).get("__file__"))
              for module in list(sys.modules.values())}
    return sorted(path for path in loaded - set(files)
                  if os.path.dirname(path) in folders and path.endswith(".py"))


def describe(policy: Policy) -> dict[str, Any]:
    name = policy.__name__
    taken = list(inspect.signature(policy).parameters.values())
    if inspect.isclass(policy):
        if "__call__" not in dir(policy):
            raise Refusal(f"the class {name} needs a __call__(self, seen)")
    elif not taken:
        raise Refusal(f"the policy must be declared as {name}(seen)")
    else:
        del taken[0]
    named = [p for p in taken
             if p.kind in (p.POSITIONAL_OR_KEYWORD, p.KEYWORD_ONLY)]
    return {"name": name,
            "options": [p.name for p in named],
            "required": [p.name for p in named if p.default is p.empty],
            "takesAny": any(p.kind == p.VAR_KEYWORD for p in taken)}


def typed(option: str) -> object:
    if re.fullmatch(r"[-+]?\d+", option):
        return int(option)
    if re.fullmatch(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?", option):
        return float(option)
    return {"true": True, "false": False}.get(option.lower(), option)


def instantiate(policy: Policy, texts: dict[str, str]) -> Policy:
    options = {name: typed(text) for name, text in texts.items()}
    if inspect.isclass(policy):
        instance: Policy = policy(**options)
        return instance
    return functools.partial(policy, **options)


def weigh(policy: Policy, seen: dict[str, Any]) -> dict[str, float]:
    """Calls a policy, and checks what it returns."""
    users = {user["name"] for user in seen["users"]}
    result = policy(seen)
    if not hasattr(result, "items"):
        found = "None" if result is None else f"a {type(result).__name__}"
        raise Refusal(f"it returned {found}; return a dict of weights by"
                      f" user, such as {{{min(users)!r}: 0.01}}")
    weights = {}
    for user, weight in result.items():
        if user not in users:
            raise Refusal(f"it gave a weight to {user!r}, which is not the"
                          " name of one of seen['users']")
        try:
            alpha = math.fsum([weight])  # Unlike float, it takes no text.
        except (TypeError, ValueError, OverflowError):
            alpha = math.nan
        if not (alpha == 0 or 1e-100 <= alpha <= 1e100):
            raise Refusal(f"it gave user {user!r} the weight {weight!r:.80};"
                          " a weight is 0 or a number from 1e-100 to 1e100")
        weights[user] = alpha
    return weights


def explain(error: BaseException) -> str:
    """Puts the cause first, since a table of failures cuts long texts."""
    if isinstance(error, Refusal):
        return str(error)
    trace = traceback.TracebackException.from_exception(error)
    machinery = ("<host", "<frozen", str(importlib.__file__))
    trace.stack[:] = [frame for frame in trace.stack
                      if not frame.filename.startswith(machinery)]
    cause = f"{type(error).__name__}: {error}"
    if isinstance(error, SystemExit):
        cause = f"it called exit({error.code!r}), and must return instead"
    elif isinstance(error, ModuleNotFoundError):
        cause += (f"; install it for {sys.executable}, or set FAIRBEAM_PYTHON"
                  " to an interpreter that has it")
    return f"{cause}\n{''.join(trace.format()).rstrip()}"


def end_with_fairbeam(requests: int) -> None:
    """Ends even a policy that hangs, if Java is killed and cannot do so."""
    hangup = select.poll()
    hangup.register(requests, select.POLLHUP)
    hangup.poll()
    time.sleep(1)  # An idle interpreter ends in good order meanwhile.
    os._exit(1)


def main(setup: dict[str, Any]) -> None:
    # The pipes move aside, where no print or input of a policy reaches them.
    requests, answers = open(os.dup(0), "rb"), open(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    # Ctrl-C reaches Java too, which then ends this process.
    signal.signal(signal.SIGINT, lambda *_: None)
    if hasattr(select, "poll"):
        threading.Thread(target=end_with_fairbeam, args=[requests.fileno()],
                         daemon=True).start()

    def send(**answer: object) -> None:
        sys.stderr.flush()
        answers.write(json.dumps(answer).encode() + b"\n")
        answers.flush()

    answers.write(b"\n")  # Ends any line that a wrapper has begun.
    try:
        marked = load(setup["client"], setup["files"])
        send(policies=list(map(describe, marked)),
             imports=imports_beside(setup["files"]))
    except Exception as error:
        return send(error=explain(error))
    policies = {policy.__name__: policy for policy in marked}
    instances: dict[int, Policy] = {}
    for line in requests:
        request = json.loads(line)
        try:
            if "start" in request:
                start = request["start"]
                for ended in instances.keys() - start["living"]:
                    del instances[ended]
                instances[request["instance"]] = instantiate(
                    policies[start["policy"]], start["options"])
            weights = weigh(instances[request["instance"]], request["seen"])
        except BaseException as error:
            send(error=explain(error))
        else:
            send(do="step", weights=weights)


main(globals()["setup"])
