"""The example page from Jinja: `npm run example jinja`."""

import json
import os
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import urlsplit

from jinja2 import Environment, FileSystemLoader, StrictUndefined

HERE = Path(__file__).resolve().parent
SHARED = HERE.parent / "shared"

# A misspelt name would otherwise print as empty text, which a boolean attribute takes for true.
templates = Environment(loader=FileSystemLoader(HERE), autoescape=True, undefined=StrictUndefined)


class Handler(SimpleHTTPRequestHandler):
    def do_GET(self):
        if urlsplit(self.path).path != "/":
            return super().do_GET()
        product = json.loads((SHARED / "product.json").read_bytes())
        body = templates.get_template("page.html").render(product).encode()
        self.send_response(200)
        self.send_header("Content-Type", "text/html; charset=utf-8")
        self.end_headers()
        self.wfile.write(body)


if __name__ == "__main__":
    address = ("127.0.0.1", int(os.environ.get("PORT", "8000")))
    ThreadingHTTPServer(address, partial(Handler, directory=SHARED)).serve_forever()
