"""The language server's side of the protocol, and a real editor's."""
import json

from editors.client import ServerTest, start_of
from harness.user import UserTest, blocks_of


def change(line, start, end, text):
    return {"range": {"start": {"line": line, "character": start},
                      "end": {"line": line, "character": end}}, "text": text}


class Protocol(ServerTest):
    def test_the_life_cycle(self):
        self.start()
        self.assertEqual(self.request("textDocument/hover")["code"], -32002)
        self.assertIn("capabilities", self.request("initialize", {}))
        self.assertEqual(self.request("initialize", {})["code"], -32600)
        self.assertIsNone(self.request("shutdown"))
        self.assertEqual(self.request("textDocument/hover")["code"], -32600)
        self.send({"method": "exit"})
        self.assertEqual(self.server.wait(), 0)

    def test_exit_without_shutdown(self):
        self.send({"method": "exit"})
        self.assertEqual(self.server.wait(), 1)

    def test_wrong_messages_get_errors_and_the_server_goes_on(self):
        hover = {"id": 1, "method": "textDocument/hover"}
        document = {"textDocument": {"uri": self.uri("a.hob")}}
        self.open("a.hob", "pr|int(1)")
        for message, code in [
            (b"{", -32700), (b"\xff", -32700), (b"[" * 100_000 + b"]" * 100_000, -32600),
            ({"id": 1}, -32600), ({"id": [], "method": "shutdown"}, -32600),
            ({"id": "x", "method": "nothing"}, -32601), (hover, -32602),
            ({**hover, "params": {**document, "position": {"line": -1, "character": 0}}}, -32602),
        ]:
            self.send({"method": "textDocument/didChange", "params": 1}, {"method": "?"}, message)
            self.assertEqual(self.response()["error"]["code"], code)
        self.server.stdin.write(b"Content-Length: many\r\n\r\n{}")
        self.server.stdin.flush()
        self.assertEqual(self.response()["error"]["code"], -32700)
        self.assertIn("print", self.ask("hover")["contents"]["value"])
        self.assertIsNone(self.ask("hover", position={"line": 99, "character": 99}))

    def test_encodings_paths_and_line_ends(self):
        name, text = "мои файлы/a b%.hob", '(0;\r\nprint("é😀"); y)'
        self.open(name, text)
        self.assertEqual(start_of(self.diagnostics()[0]), (1, 14))
        self.notify("didChange", name, {"version": 2},
                    contentChanges=[change(1, 8, 10, ""), change(1, 12, 13, "0")])
        self.assertEqual(self.diagnostics(), [])
        self.start()
        general = {"positionEncodings": ["utf-16", "utf-8"]}
        answer = self.request("initialize", {"capabilities": {"general": general}})
        self.assertEqual(answer["capabilities"]["positionEncoding"], "utf-8")
        self.open(name, text)
        self.assertEqual(start_of(self.diagnostics()[0]), (1, 17))

    def test_stale_work_is_dropped(self):
        self.open("a.hob", "0")
        self.diagnostics()
        document = {"uri": self.uri("a.hob")}
        self.send(*({"method": "textDocument/didChange", "params": {
            "textDocument": {**document, "version": n}, "contentChanges": [{"text": f"x{n}"}]}}
            for n in range(2, 10)), {"id": "late", "method": "textDocument/hover"},
            {"method": "$/cancelRequest", "params": {"id": "late"}})
        self.assertEqual(self.response()["error"]["code"], -32800)
        self.assertIn("x9", self.diagnostics()[0]["message"])
        self.assertEqual([each["version"] for each in self.published], [1, 9])


class Neovim(UserTest):
    """With the manual's own settings."""

    def test_a_session(self):
        self.write("init.lua", blocks_of("docs/editors.md", "lua")[0])
        self.write("é a.tool", """\
            program P { println("😀" + new A().twce(1)); }
            class A { def twice(n: Int): Int = { return n + n; } }
            """)
        self.write("session.lua", """
            local seen = {}
            local function ask(method, more)
              local params = vim.tbl_extend('force', vim.lsp.util.make_position_params(), more)
              return select(2, next(vim.lsp.buf_request_sync(0, method, params, 600000))).result
            end
            local function wait_for_errors(count)
              vim.wait(600000, function() return #vim.diagnostic.get(0) == count end)
            end
            wait_for_errors(1)
            local problem = vim.diagnostic.get(0)[1]
            seen.error = problem.message
            vim.api.nvim_win_set_cursor(0, {1, problem.col})
            seen.offered = ask('textDocument/completion', {}).items[1].label
            local fix = ask('textDocument/codeAction', vim.lsp.util.make_range_params())[1]
            vim.lsp.util.apply_workspace_edit(fix.edit, 'utf-16')
            wait_for_errors(0)
            vim.api.nvim_win_set_cursor(0, {1, problem.col})
            seen.line = ask('textDocument/definition', {})[1].range.start.line
            local edit = ask('textDocument/rename', {newName = 'double'})
            vim.lsp.util.apply_workspace_edit(edit, 'utf-16')
            vim.cmd('silent write')
            io.stdout:write(vim.json.encode(seen))""")
        self.env.update(HOME=str(self.folder), XDG_CACHE_HOME=str(self.folder))
        seen = json.loads(self.output(
            "nvim --headless -n -i NONE -u init.lua 'é a.tool' '+luafile session.lua' +qa!"))
        self.assertIn("no method `twce`", seen["error"])
        self.assertEqual((seen["offered"], seen["line"]), ("twice", 1))
        self.assertEqual(self.read("é a.tool").count("double("), 2)
