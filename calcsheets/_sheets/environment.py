"""The Jinja sandbox that sheets run in."""

from collections.abc import Callable
from typing import Any

from jinja2 import StrictUndefined, nodes
from jinja2.ext import Extension
from jinja2.parser import Parser
from jinja2.runtime import Macro

from calcsheets._record.record import OwnTemplate
from calcsheets._sandbox import Sandbox, loader
from calcsheets._sheets import prose, rows
from calcsheets._sheets.library import SHEETS
from calcsheets._sheets.namespace import Namespace
from calcsheets._template_cache import TemplateCache


class _ScopeTag(Extension):
    """`{% scope "storey", 2 %} ... {% endscope %}` puts `storey2.` before the keys made inside it."""

    tags = {"scope"}

    def parse(self, parser: Parser) -> list[nodes.Node]:
        line = next(parser.stream).lineno
        arguments, keywords = [], []
        while parser.stream.current.type != "block_end":
            if parser.stream.look().type == "assign":
                name = parser.stream.expect("name").value
                next(parser.stream)
                keywords.append(nodes.Keyword(name, parser.parse_expression()))
            else:
                arguments.append(parser.parse_expression())
            parser.stream.skip_if("comma")
        body = parser.parse_statements(("name:endscope",), drop_needle=True)
        enter = nodes.Call(nodes.Name("_enter", "load"), arguments, keywords, None, None)
        leave = nodes.Call(nodes.Name("_leave", "load"), [], [], None, None)
        # Plain statements, not a call block, so that a name set inside can be read after it.
        return [nodes.ExprStmt(enter).set_lineno(line), *body, nodes.ExprStmt(leave).set_lineno(line)]


class _SheetEnvironment(Sandbox):
    def getattr(self, obj: Any, attribute: str) -> Any:
        if not isinstance(obj, Namespace):
            return super().getattr(obj, attribute)
        if attribute in obj._members:
            return obj._members[attribute]
        has = f"it has {', '.join(obj._members)}" if obj._members else "has needs() run that sheet?"
        return self.undefined(f"there is no result {attribute} here: {has}")

    def call(self, context: Any, function: Any, /, *positional: Any, **named: Any) -> Any:  # type: ignore[override]
        if not isinstance(function, Macro):
            # Here the line is still known. On the page it would not be.
            for given in (*positional, *named.values()):
                if isinstance(given, StrictUndefined):
                    given._fail_with_undefined_error()
        return super().call(context, function, *positional, **named)

    def _parse(self, source: str, name: str | None, filename: str | None) -> nodes.Template:
        template = prose.ProseToCalls().visit(super()._parse(source, name, filename))
        template = rows.EachToCalls().visit(template)
        template.set_environment(self)
        return template


def sheet_environment(own: Callable[[str], OwnTemplate | None] = lambda _name: None) -> Sandbox:
    return _SheetEnvironment(
        loader=loader(SHEETS, own),
        extensions=["jinja2.ext.do", _ScopeTag],
        undefined=StrictUndefined,
        auto_reload=False,
        bytecode_cache=TemplateCache(__file__, prose.__file__, rows.__file__),
    )
