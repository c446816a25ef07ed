"""A small client of the language server. In a text, `|` marks where the cursor is."""
import json
import subprocess

from harness.user import UserTest

CAPABILITIES = {"textDocument": {"documentSymbol": {"hierarchicalDocumentSymbolSupport": True}}}


def position_of(text, offset):
    before = text[:offset]
    return {"line": before.count("\n"),
            "character": len(before.rpartition("\n")[2].encode("utf-16-le")) // 2}


def offset_of(text, position):
    return next(at for at in range(len(text) + 1) if position_of(text, at) == position)


def edited(text, edits):
    places = [(offset_of(text, each["range"]["start"]), offset_of(text, each["range"]["end"]),
               each["newText"]) for each in edits]
    for start, end, new in sorted(places, reverse=True):
        text = text[:start] + new + text[end:]
    return text


def start_of(place):
    return place["range"]["start"]["line"], place["range"]["start"]["character"]


class ServerTest(UserTest):
    def setUp(self):
        super().setUp()
        self.start()
        self.request("initialize", {"capabilities": CAPABILITIES})

    def start(self):
        self.server = subprocess.Popen(["tool2c", "--lsp"], env=self.env, stdin=subprocess.PIPE,
                                       stdout=subprocess.PIPE)
        self.addCleanup(self.server.communicate)
        self.count, self.published = 0, []

    def send(self, *messages):
        contents = [each if isinstance(each, bytes) else json.dumps(each).encode()
                    for each in messages]
        self.server.stdin.write(b"".join(b"Content-Length: %d\r\n\r\n%s" % (len(each), each)
                                         for each in contents))
        self.server.stdin.flush()

    def receive(self):
        length = int(self.server.stdout.readline().split()[1])
        return json.loads(self.server.stdout.read(length + 2))

    def response(self):
        while "id" not in (message := self.receive()):
            if message["method"] == "textDocument/publishDiagnostics":
                self.published.append(message["params"])
        return message

    def request(self, method, params=None):
        """The result, or the error."""
        self.count += 1
        self.send({"jsonrpc": "2.0", "id": self.count, "method": method, "params": params})
        message = self.response()
        self.assertEqual(message["id"], self.count)
        return message["result"] if "result" in message else message["error"]

    def uri(self, name):
        return (self.folder / name).as_uri()

    def notify(self, method, name, document=(), **params):
        self.send({"method": f"textDocument/{method}",
                   "params": {"textDocument": {"uri": self.uri(name), **dict(document)}, **params}})

    def open(self, name, text):
        self.name, self.text = name, text.replace("|", "", 1)
        self.cursor = position_of(text, max(text.find("|"), 0))
        self.notify("didOpen", name, {"version": 1, "text": self.text})

    def ask(self, method, **params):
        return self.request(f"textDocument/{method}", {
            "textDocument": {"uri": self.uri(self.name)}, "position": self.cursor, **params})

    def diagnostics(self, name=None):
        self.request("$/nothing")  # what has changed is checked before any answer
        uri = self.uri(name or self.name)
        return [each for each in self.published if each["uri"] == uri][-1]["diagnostics"]

    def offered(self):
        return [item["label"] for item in self.ask("completion")["items"]]
