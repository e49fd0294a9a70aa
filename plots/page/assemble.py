"""Puts the report's text, the figures' points, the rows and the libraries into one file."""
import json
from html import escape
from importlib.util import find_spec
from pathlib import Path
from string import Template
from typing import Any

from ..report import Report, anchor
from ..results import Results
from .rows import rows_for_page

HERE = Path(__file__).parent
SCRIPTS = Path("/usr/share/javascript")
LIBRARIES = {"libjs-jquery": "jquery/jquery.min.js",
             "libjs-jquery-datatables": "jquery-datatables/jquery.dataTables.min.js",
             "libjs-chart.js": "chart.js/chart.min.js"}


def as_html(report: Report) -> str:
    """Markup in the text stays text. A figure becomes a place for the script to draw in."""
    from markdown_it import MarkdownIt

    def image(_: Any, tokens: Any, index: int, *rest: Any) -> str:
        stem = tokens[index].content
        if stem not in report.charts:
            return escape(str(stem))
        return f'<span class="figure" data-figure="{escape(stem)}"></span>'

    def heading(_: Any, tokens: Any, index: int, *rest: Any) -> str:
        title = "".join(token.content for token in tokens[index + 1].children)
        return f'<{tokens[index].tag} id="{escape(anchor(title))}">'

    parser = MarkdownIt("commonmark", {"html": False}).enable("table")
    parser.add_render_rule("image", image)
    parser.add_render_rule("heading_open", heading)
    parser.add_render_rule("table_open", lambda *_: '<div class="wide" tabindex="0"><table>')
    parser.add_render_rule("table_close", lambda *_: "</table></div>")
    text = "\n".join(report.pages().values())
    for link, place in (("APPENDIX.md#", "#"), ("APPENDIX.md", "#appendix"),
                        ("REPORT.md", "#report")):
        text = text.replace(f"]({link}", f"]({place}")
    return str(parser.render(text))


def add_page(results: Results, report: Report) -> Path | None:
    """Adds it to the report's files. Without the libraries it only says which are missing."""
    missing = [package for package, file in LIBRARIES.items() if not (SCRIPTS / file).is_file()]
    missing += ["python3-markdown-it"] * (find_spec("markdown_it") is None)
    if missing:
        report.tell(f"report.html is not written; install {' '.join(missing)}")
        return None
    scripts = [*(SCRIPTS / file for file in LIBRARIES.values()),
               HERE / "charts.js", HERE / "rows.js"]
    data = json.dumps({"figures": report.charts, **rows_for_page(results)}, separators=(",", ":"))
    path = report.folder / "report.html"
    report.files.add(path, Template((HERE / "page.html").read_text("utf-8")).substitute(
        title=escape(report.folder.resolve().name.encode(errors="replace").decode()),
        style=(HERE / "page.css").read_text("utf-8"), text=as_html(report),
        data=data.replace("<", r"\u003c"),
        scripts="".join(f"<script>{file.read_text('utf-8')}</script>\n" for file in scripts)))
    return path
